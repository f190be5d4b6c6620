/**
 * Reads tables as records: CSV, GeoJSON, river files, and the sheets of a workbook that another
 * module has opened. CSV is read here because the domain's public classes read it, on Android too.
 *
 * <p>It may use the packages {@code change}, {@code export}, {@code intake}, {@code intake.ledger},
 * {@code intake.sheet}, {@code office}, {@code record}, {@code rule} and {@code text}. Its
 * libraries are Apache Commons and Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.intake.table;

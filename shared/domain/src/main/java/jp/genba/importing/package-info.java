/**
 * Imports a file: matches its rows against the stored records, and saves all of them or none.
 *
 * <p>It may use the packages {@code change}, {@code damage}, {@code export}, {@code intake}, {@code
 * intake.jma}, {@code intake.table}, {@code office}, {@code place}, {@code plan}, {@code record},
 * {@code review}, {@code rule} and {@code text}. Its library is Gson. It runs on Android, so it
 * keeps to API 26.
 */
package jp.genba.importing;

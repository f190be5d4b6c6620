/**
 * What every file reader needs: the file's text, the user's options, and the rows, faults and
 * questions that were found.
 *
 * <p>It may use the packages {@code change}, {@code intake.sheet}, {@code office}, {@code plan},
 * {@code record}, {@code rule} and {@code text}. Its library is Gson. It runs on Android, so it
 * keeps to API 26.
 */
package jp.genba.intake;

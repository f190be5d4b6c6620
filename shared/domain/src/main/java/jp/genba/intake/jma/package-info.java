/**
 * Reads JMA's telegrams (気象庁防災情報XML) as records.
 *
 * <p>It may use the packages {@code change}, {@code intake}, {@code office}, {@code plan}, {@code
 * record}, {@code rule} and {@code text}. Its library is Gson. It runs on Android, so it keeps to
 * API 26.
 */
package jp.genba.intake.jma;

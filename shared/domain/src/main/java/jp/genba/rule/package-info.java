/**
 * Judges a plan's conditions against the records. A condition is true, false or unknown, and
 * unknown never counts as safe.
 *
 * <p>It may use the packages {@code office}, {@code record} and {@code text}. Its library is Gson.
 * It runs on Android, so it keeps to API 26.
 */
package jp.genba.rule;

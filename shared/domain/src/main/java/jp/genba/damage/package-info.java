/**
 * Counts damage records into the rows and totals of the prefecture's damage report (被害状況報告).
 *
 * <p>It may use the packages {@code incident}, {@code office}, {@code record}, {@code survey} and
 * {@code text}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.damage;

/**
 * Finds the shelters that are designated for a hazard.
 *
 * <p>It may use the packages {@code office}, {@code record} and {@code text}. Its library is Gson.
 * It runs on Android, so it keeps to API 26.
 */
package jp.genba.shelter;

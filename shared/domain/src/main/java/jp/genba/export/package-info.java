/**
 * Turns records into table rows or GeoJSON, and describes the empty ledgers that people fill in.
 *
 * <p>It may use the packages {@code plan}, {@code record} and {@code text}. Its library is Gson. It
 * runs on Android, so it keeps to API 26.
 */
package jp.genba.export;

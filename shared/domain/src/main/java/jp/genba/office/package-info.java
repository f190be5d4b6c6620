/**
 * Hokkaido's 179 municipalities and 14 bureaus.
 *
 * <p>It may use the package {@code text}. It runs on Android, so it keeps to API 26.
 */
package jp.genba.office;

/**
 * Puts records into words for lists, pages and the terminal.
 *
 * <p>It may use the packages {@code damage}, {@code incident}, {@code office}, {@code order},
 * {@code plan}, {@code record} and {@code text}. Its library is Gson. It runs on Android, so it
 * keeps to API 26.
 */
package jp.genba.display;

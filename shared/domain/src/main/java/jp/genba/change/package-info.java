/**
 * The change log. {@code Recorder} checks a draft and appends a change, and {@code Merge} works out
 * a record from its changes.
 *
 * <p>It may use the packages {@code incident}, {@code office}, {@code plan}, {@code record} and
 * {@code text}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.change;

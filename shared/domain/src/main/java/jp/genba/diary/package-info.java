/**
 * The disaster diary (災害日誌): what was seen, decided and reported, in order of time.
 *
 * <p>It may use the packages {@code damage}, {@code display}, {@code incident}, {@code office},
 * {@code record}, {@code text} and {@code warning}. Its library is Gson. It runs on Android, so it
 * keeps to API 26.
 */
package jp.genba.diary;

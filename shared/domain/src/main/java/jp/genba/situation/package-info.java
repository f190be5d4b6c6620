/**
 * The situation report (災害情報 別表1), and filling it from the records.
 *
 * <p>It may use the packages {@code damage}, {@code diary}, {@code incident}, {@code office},
 * {@code order}, {@code placard}, {@code plan}, {@code record}, {@code rule}, {@code staffing},
 * {@code text} and {@code warning}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.situation;

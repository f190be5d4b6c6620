/**
 * Safety placards on buildings (応急危険度判定), and which judgement of each building stands.
 *
 * <p>It may use the packages {@code damage}, {@code incident}, {@code office}, {@code record} and
 * {@code text}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.placard;

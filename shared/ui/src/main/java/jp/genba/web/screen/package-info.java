/**
 * What a shared screen needs from the app or the console: the records, the user's rights and the
 * page's frame.
 *
 * <p>It may use the packages {@code web.http}, {@code web.tile} and {@code web.view}, and the
 * module {@code shared/domain}. It runs on Android, so it keeps to API 26.
 */
package jp.genba.web.screen;

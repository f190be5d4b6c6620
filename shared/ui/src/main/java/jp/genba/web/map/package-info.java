/**
 * The map screen and its layers.
 *
 * <p>It may use the packages {@code web.http}, {@code web.office}, {@code web.record}, {@code
 * web.river}, {@code web.screen} and {@code web.view}, and the module {@code shared/domain}. It
 * runs on Android, so it keeps to API 26.
 */
package jp.genba.web.map;

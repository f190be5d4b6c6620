/**
 * The map screen: its layers of pins, records and zones, and what it says of one place.
 *
 * <p>It may use the packages {@code web.dispatch}, {@code web.http}, {@code web.office}, {@code
 * web.record}, {@code web.river}, {@code web.screen}, {@code web.tile} and {@code web.view}, and
 * the module {@code shared/domain}. It runs on Android, so it keeps to API 26.
 */
package jp.genba.web.map;

/**
 * Draws map tiles from map files.
 *
 * <p>It may use the module {@code shared/domain}. Its library is mapsforge. It runs on Android, so
 * it keeps to API 26.
 */
package jp.genba.web.tile;

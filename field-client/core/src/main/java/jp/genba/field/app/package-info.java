/**
 * The inspector's app: its frame, its own screens, drafts, alerts and background sync. The desktop
 * and Android both host it.
 *
 * <p>It may use the packages {@code field.store} and {@code field.sync}, and the modules {@code
 * shared/domain}, {@code shared/store} and {@code shared/ui}. Its libraries are jte and mapsforge.
 * It runs on Android, so it keeps to API 26.
 */
package jp.genba.field.app;

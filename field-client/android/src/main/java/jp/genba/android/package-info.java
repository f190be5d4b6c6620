/**
 * The Android app: a WebView on the field app, with the camera, files, notifications and background
 * sync. It has no screens of its own.
 *
 * <p>It may use the package {@code android.bridge}, and the modules {@code field-client/core},
 * {@code shared/domain} and {@code shared/ui}. It also uses Android's API and mapsforge.
 */
package jp.genba.android;

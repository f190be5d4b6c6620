/**
 * Carries the WebView's requests to the field app within the process, with no network port.
 *
 * <p>It may use the modules {@code shared/domain} and {@code shared/ui}. It also uses Android's
 * API.
 */
package jp.genba.android.bridge;

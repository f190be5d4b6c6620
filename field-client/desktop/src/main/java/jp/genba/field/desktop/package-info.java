/**
 * The {@code genba field} commands, and the loopback server that shows the app in a browser.
 *
 * <p>It may use the modules {@code field-client/core}, {@code shared/cli}, {@code shared/domain},
 * {@code shared/store} and {@code shared/ui}. Its libraries are mapsforge and picocli.
 */
package jp.genba.field.desktop;

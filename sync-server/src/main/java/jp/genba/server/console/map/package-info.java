/**
 * What the console adds to the map: the wall, the page to print, the layers from the internet, and
 * the page where zones are taken in.
 *
 * <p>It may use the packages {@code console.dispatch} and {@code console.frame}, the server's
 * {@code access}, {@code file}, {@code report} and {@code store}, and the module {@code shared/ui}.
 */
package jp.genba.server.console.map;

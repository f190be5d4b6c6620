/**
 * What every screen of the console is given: the account, its view of the database, the chosen
 * scope and the page's frame.
 *
 * <p>It may use the packages {@code server.access}, {@code server.file} and {@code server.store},
 * and the modules {@code shared/domain}, {@code shared/store} and {@code shared/ui}. Its libraries
 * are jte and mapsforge.
 */
package jp.genba.server.console.frame;

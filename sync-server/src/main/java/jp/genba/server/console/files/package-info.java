/**
 * The console's screens for importing and exporting files, and for taking in courier files and QR
 * codes.
 *
 * <p>It may use the packages {@code server.access}, {@code server.console.frame} and {@code
 * server.sync}, and the modules {@code shared/domain}, {@code shared/files} and {@code shared/ui}.
 */
package jp.genba.server.console.files;

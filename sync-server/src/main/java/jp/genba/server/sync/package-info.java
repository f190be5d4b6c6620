/**
 * The server's side of the sync protocol: it checks and stores what a device sends, and hands out
 * what the device lacks.
 *
 * <p>It may use the packages {@code server.access}, {@code server.file} and {@code server.store},
 * and the modules {@code shared/domain} and {@code shared/store}.
 */
package jp.genba.server.sync;

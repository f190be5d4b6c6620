/**
 * A server's link to the one above it, with which it syncs as a device does.
 *
 * <p>It may use the packages {@code server.file} and {@code server.store}, and the modules {@code
 * shared/client}, {@code shared/store} and {@code shared/domain}.
 */
package jp.genba.server.upstream;

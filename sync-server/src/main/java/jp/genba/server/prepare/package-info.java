/**
 * Prepares towns for work with no network: downloads their place names, their shelters and the
 * street map, or takes them from files.
 *
 * <p>It may use the packages {@code server.file} and {@code server.store}, and the modules {@code
 * shared/domain}, {@code shared/store}, {@code shared/files} and {@code shared/ui}.
 */
package jp.genba.server.prepare;

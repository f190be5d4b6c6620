/**
 * Stores photos and map packs in the database, by their hash.
 *
 * <p>It may use the package {@code server.store}, and the modules {@code shared/domain} and {@code
 * shared/ui}.
 */
package jp.genba.server.file;

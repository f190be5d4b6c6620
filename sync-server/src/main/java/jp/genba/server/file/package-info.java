/**
 * Stores photos and map packs in the database, by their hash.
 *
 * <p>It may use the package {@code server.store}, and the module {@code shared/domain}.
 */
package jp.genba.server.file;

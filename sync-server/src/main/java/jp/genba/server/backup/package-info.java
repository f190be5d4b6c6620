/**
 * Backs up, restores and moves a server's data, in SQLite or PostgreSQL.
 *
 * <p>It may use the package {@code server.store}, and the modules {@code shared/domain}, {@code
 * shared/store} and {@code shared/ui}. Its library is SLF4J.
 */
package jp.genba.server.backup;

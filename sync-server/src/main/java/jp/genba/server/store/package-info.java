/**
 * The server's database, in SQLite or PostgreSQL: the change log, the running totals, and the limit
 * on what an account can read.
 *
 * <p>It may use the modules {@code shared/domain} and {@code shared/store}. Its libraries are
 * Flyway, HikariCP, Jdbi and SLF4J.
 */
package jp.genba.server.store;

/**
 * Accounts, roles, sessions, enrolled devices and the audit log.
 *
 * <p>It may use the package {@code server.store}, and the module {@code shared/domain}. Its
 * libraries are Bouncy Castle and Jdbi.
 */
package jp.genba.server.access;

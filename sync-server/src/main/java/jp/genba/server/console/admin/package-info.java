/**
 * The console's screens for users, devices, incidents, map packs and the audit log.
 *
 * <p>It may use the packages {@code server.access}, {@code server.backup}, {@code
 * server.console.account}, {@code server.console.frame}, {@code server.file}, {@code server.http}
 * and {@code server.store}, and the modules {@code shared/domain} and {@code shared/ui}.
 */
package jp.genba.server.console.admin;

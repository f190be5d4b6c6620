/**
 * The console's screens for signing in, changing one's password and choosing what to look at.
 *
 * <p>It may use the packages {@code server.access} and {@code server.console.frame}, and the
 * modules {@code shared/domain} and {@code shared/ui}.
 */
package jp.genba.server.console.account;

/**
 * The console's screens for deciding on, listing and lifting evacuation orders.
 *
 * <p>It may use the packages {@code server.access}, {@code server.console.frame} and {@code
 * server.order}, and the modules {@code shared/domain} and {@code shared/ui}.
 */
package jp.genba.server.console.order;

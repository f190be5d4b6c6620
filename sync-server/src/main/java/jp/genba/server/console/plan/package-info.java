/**
 * The console's screens for making and changing a town's plan, and for uploading a plan file.
 *
 * <p>It may use the packages {@code server.access}, {@code server.console.frame} and {@code
 * server.plan}, and the modules {@code shared/domain} and {@code shared/ui}.
 */
package jp.genba.server.console.plan;

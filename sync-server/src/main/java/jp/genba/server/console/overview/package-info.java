/**
 * The console's first screen, which shows what needs a person now and the state of each town.
 *
 * <p>It may use the packages {@code server.access}, {@code server.backup}, {@code
 * server.console.frame}, {@code server.console.order}, {@code server.console.report}, {@code
 * server.console.review}, {@code server.feed}, {@code server.report}, {@code server.review} and
 * {@code server.store}, and the modules {@code shared/domain} and {@code shared/ui}.
 */
package jp.genba.server.console.overview;

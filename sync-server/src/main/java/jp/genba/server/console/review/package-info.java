/**
 * The console's screen for settling conflicts, possible duplicates and doubtful times.
 *
 * <p>It may use the packages {@code server.access}, {@code server.console.frame}, {@code
 * server.report} and {@code server.review}, and the modules {@code shared/domain} and {@code
 * shared/ui}.
 */
package jp.genba.server.console.review;

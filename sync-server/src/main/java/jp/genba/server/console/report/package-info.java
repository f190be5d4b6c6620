/**
 * The console's screens for preparing, submitting, printing and downloading reports.
 *
 * <p>It may use the packages {@code server.access}, {@code server.console.frame}, {@code
 * server.paper}, {@code server.report} and {@code server.review}, and the modules {@code
 * shared/domain}, {@code shared/files} and {@code shared/ui}.
 */
package jp.genba.server.console.report;

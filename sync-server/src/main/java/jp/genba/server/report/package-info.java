/**
 * The live report, the reports that were submitted, and the differences between them.
 *
 * <p>It may use the packages {@code server.backup}, {@code server.review} and {@code server.store},
 * and the modules {@code shared/domain} and {@code shared/files}.
 */
package jp.genba.server.report;

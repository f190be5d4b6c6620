/**
 * The {@code genba server} commands.
 *
 * <p>It may use the packages {@code server.access}, {@code server.backup}, {@code server.console},
 * {@code server.feed}, {@code server.http}, {@code server.paper}, {@code server.plan}, {@code
 * server.report}, {@code server.review}, {@code server.store} and {@code server.sync}, and the
 * modules {@code shared/cli}, {@code shared/domain}, {@code shared/files} and {@code shared/store}.
 * Its library is picocli.
 */
package jp.genba.server.command;

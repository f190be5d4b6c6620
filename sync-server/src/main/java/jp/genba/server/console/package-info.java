/**
 * The headquarters console. It registers every screen, and checks the sign-in and the role for each
 * request. The screens lie in its subpackages, one for each feature.
 *
 * <p>It may use the packages {@code server.access}, {@code server.console.account}, {@code
 * server.console.admin}, {@code server.console.files}, {@code server.console.frame}, {@code
 * server.console.order}, {@code server.console.overview}, {@code server.console.plan}, {@code
 * server.console.replay}, {@code server.console.report}, {@code server.console.review}, {@code
 * server.http}, {@code server.review} and {@code server.store}, and the modules {@code
 * shared/domain} and {@code shared/ui}. Its library is Javalin.
 */
package jp.genba.server.console;

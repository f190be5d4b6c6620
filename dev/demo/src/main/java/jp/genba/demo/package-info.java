/**
 * The commands that need both a device and a server, and the drills that {@code genba demo} plays.
 *
 * <p>It may use the packages {@code demo.bench} and {@code demo.local}, and the modules {@code
 * field-client/core}, {@code field-client/desktop}, {@code shared/cli}, {@code shared/domain} and
 * {@code sync-server}. Its library is picocli.
 */
package jp.genba.demo;

/**
 * The web server: TLS, the devices' API, health, metrics and the limit on load.
 *
 * <p>It may use the packages {@code server.access}, {@code server.backup}, {@code server.store} and
 * {@code server.sync}, and the modules {@code shared/domain}, {@code shared/store} and {@code
 * shared/ui}. Its libraries are Bouncy Castle, Javalin, Jetty, SLF4J and the Prometheus client.
 */
package jp.genba.server.http;

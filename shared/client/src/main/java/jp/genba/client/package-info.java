/**
 * The client's half of the sync protocol, over HTTP or by courier. A device is such a client, and
 * so is a server that has one above it.
 *
 * <p>It may use the modules {@code shared/store} and {@code shared/domain}. Its library is OkHttp.
 * It runs on Android, so it keeps to API 26.
 */
package jp.genba.client;

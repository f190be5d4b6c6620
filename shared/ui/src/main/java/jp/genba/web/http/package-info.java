/**
 * Requests, replies and routes that depend on no web server, so that the desktop, Android and the
 * server can each host a screen.
 *
 * <p>It may use the module {@code shared/domain}. It runs on Android, so it keeps to API 26.
 */
package jp.genba.web.http;

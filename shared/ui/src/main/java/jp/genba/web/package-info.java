/**
 * Registers the screens that the app and the console both have.
 *
 * <p>It may use the packages {@code web.entry}, {@code web.http}, {@code web.map}, {@code
 * web.office}, {@code web.record}, {@code web.river} and {@code web.screen}. It runs on Android, so
 * it keeps to API 26.
 */
package jp.genba.web;

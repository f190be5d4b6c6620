/**
 * The parts that every screen is composed of. Each has a template, which escapes all text.
 *
 * <p>It may use the module {@code shared/domain}, and {@code web.http} for the addresses of the
 * assets. Its library is jte. It runs on Android, so it keeps to API 26.
 */
package jp.genba.web.view;

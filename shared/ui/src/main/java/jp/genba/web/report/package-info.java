/**
 * Shows a damage report as a table on the screen.
 *
 * <p>It may use the packages {@code web.http} and {@code web.view}, and the module {@code
 * shared/domain}. It runs on Android, so it keeps to API 26.
 */
package jp.genba.web.report;

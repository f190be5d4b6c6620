/**
 * The list of records, its search, and the page of one record.
 *
 * <p>It may use the packages {@code web.http}, {@code web.office}, {@code web.screen} and {@code
 * web.view}, and the module {@code shared/domain}. It runs on Android, so it keeps to API 26.
 */
package jp.genba.web.record;

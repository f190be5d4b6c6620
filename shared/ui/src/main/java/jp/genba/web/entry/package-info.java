/**
 * The form that makes or edits a record of any type, laid out from the type's declaration.
 *
 * <p>It may use the packages {@code web.http}, {@code web.map}, {@code web.office}, {@code
 * web.record}, {@code web.river}, {@code web.screen} and {@code web.view}, and the module {@code
 * shared/domain}. It runs on Android, so it keeps to API 26.
 */
package jp.genba.web.entry;

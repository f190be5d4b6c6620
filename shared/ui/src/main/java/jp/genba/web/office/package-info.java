/**
 * The screens for running an office: duties, staffing, warnings, placards, contacts and the diary.
 *
 * <p>It may use the packages {@code web.http}, {@code web.river}, {@code web.screen} and {@code
 * web.view}, and the module {@code shared/domain}. Its library is jte. It runs on Android, so it
 * keeps to API 26.
 */
package jp.genba.web.office;

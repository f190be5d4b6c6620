/**
 * The screens of advice: the first screen's list of a town's rivers and hazards, the page of each,
 * and its hydrograph.
 *
 * <p>It may use the packages {@code web.http}, {@code web.screen} and {@code web.view}, and the
 * module {@code shared/domain}. Its library is jte. It runs on Android, so it keeps to API 26.
 */
package jp.genba.web.river;

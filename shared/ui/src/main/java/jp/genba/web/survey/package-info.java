/**
 * The guided house survey (住家の被害認定調査): choosing a house, the questions, the printed sheet and the
 * progress by district.
 *
 * <p>It may use the packages {@code web.entry}, {@code web.http}, {@code web.office}, {@code
 * web.record}, {@code web.screen} and {@code web.view}, and the module {@code shared/domain}. It
 * runs on Android, so it keeps to API 26.
 */
package jp.genba.web.survey;

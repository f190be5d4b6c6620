/**
 * Draws and reads QR codes, and splits a courier file among several of them.
 *
 * <p>It may use the packages {@code web.http} and {@code web.view}, and the module {@code
 * shared/domain}. Its libraries are ZXing and jte. It runs on Android, so it keeps to API 26.
 */
package jp.genba.web.qr;

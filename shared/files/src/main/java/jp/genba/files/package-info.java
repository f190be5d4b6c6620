/**
 * Reads and writes Excel workbooks, writes CSV, and holds the grid of cells that a printed form is
 * drawn from. It does not run on Android.
 *
 * <p>It may use the module {@code shared/domain}. Its libraries are Apache Commons and fastexcel.
 */
package jp.genba.files;

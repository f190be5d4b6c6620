/**
 * Lays out the prefecture's forms as grids of cells, from which the print page and the workbook are
 * drawn.
 *
 * <p>It may use the package {@code server.report}, and the modules {@code shared/domain}, {@code
 * shared/files} and {@code shared/ui}. Its library is jte.
 */
package jp.genba.server.paper;

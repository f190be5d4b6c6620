/**
 * A sheet as a person sees it, before any meaning is given: its merged, hidden and struck-out
 * cells, and its tables with their titles, headings and footnotes.
 *
 * <p>It may use the package {@code text}. It runs on Android, so it keeps to API 26.
 */
package jp.genba.intake.sheet;

/**
 * The staffing tier (非常配備) that the facts call for, the one that was declared, and the muster.
 *
 * <p>It may use the packages {@code office}, {@code plan}, {@code record}, {@code rule} and {@code
 * text}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.staffing;

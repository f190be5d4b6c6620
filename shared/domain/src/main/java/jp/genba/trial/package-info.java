/**
 * Runs a plan's worked cases, for {@code genba plan eval}.
 *
 * <p>It may use the packages {@code change}, {@code damage}, {@code duty}, {@code flood}, {@code
 * office}, {@code plan}, {@code record}, {@code rule}, {@code staffing}, {@code text} and {@code
 * warning}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.trial;

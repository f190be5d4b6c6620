/**
 * Incidents (災害), and the rule that decides which one a record counts in.
 *
 * <p>It may use the packages {@code record} and {@code text}. It runs on Android, so it keeps to
 * API 26.
 */
package jp.genba.incident;

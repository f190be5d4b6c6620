/**
 * Reads plan files, and holds the plans in force, the standard criteria and the gauge catalogue.
 *
 * <p>It may use the packages {@code office}, {@code record}, {@code rule} and {@code text}. Its
 * libraries are Gson and SnakeYAML. It runs on Android, so it keeps to API 26.
 */
package jp.genba.plan;

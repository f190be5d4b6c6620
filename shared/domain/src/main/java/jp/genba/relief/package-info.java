/**
 * How near a municipality is to the thresholds of the Disaster Relief Act (災害救助法).
 *
 * <p>It may use the packages {@code damage}, {@code office}, {@code plan} and {@code text}. It runs
 * on Android, so it keeps to API 26.
 */
package jp.genba.relief;

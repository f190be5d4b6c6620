/**
 * Evacuation advice: judges the criteria for a town's rivers and for its other hazards.
 *
 * <p>It may use the packages {@code office}, {@code plan}, {@code record}, {@code rule} and {@code
 * text}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.flood;

/**
 * The warnings in force, the log of those received, and weather readings compared with a town's
 * criteria.
 *
 * <p>It may use the packages {@code change}, {@code office}, {@code plan}, {@code record}, {@code
 * rule} and {@code text}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.warning;

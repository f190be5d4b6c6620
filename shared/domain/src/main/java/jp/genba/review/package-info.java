/**
 * Decides whether two records may describe the same thing.
 *
 * <p>It may use the packages {@code office}, {@code record} and {@code text}. It runs on Android,
 * so it keeps to API 26.
 */
package jp.genba.review;

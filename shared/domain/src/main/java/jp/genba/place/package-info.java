/**
 * A town's place names: reading and keeping them, finding a name by its spelling or its position,
 * and totalling damage by district.
 *
 * <p>It may use the packages {@code change}, {@code damage}, {@code intake}, {@code office}, {@code
 * record}, {@code review} and {@code text}. Its libraries are Gson and Commons CSV. It runs on
 * Android, so it keeps to API 26.
 */
package jp.genba.place;

/**
 * A town's hazard zones and districts: reading them from GeoJSON, and finding those at a place.
 *
 * <p>It may use the packages {@code office}, {@code record} and {@code text}. Its library is JTS.
 */
package jp.genba.zone;

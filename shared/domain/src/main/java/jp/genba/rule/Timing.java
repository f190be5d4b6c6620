package jp.genba.rule;

import java.time.Duration;

/**
 * How long observations hold.
 *
 * @param fresh past this age a value can satisfy a condition, but no longer rule it out
 * @param expires past this age a value is unknown
 * @param trendFrom the least time between two readings that show a trend
 * @param trendTo the most time between them
 * @param quake how long the highest seismic intensity counts
 */
public record Timing(
    Duration fresh, Duration expires, Duration trendFrom, Duration trendTo, Duration quake) {}

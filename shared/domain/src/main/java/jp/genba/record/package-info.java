/**
 * The types of record and their fields, the checks on their values, and the queries that select
 * records.
 *
 * <p>It may use the packages {@code office} and {@code text}. Its library is Gson. It runs on
 * Android, so it keeps to API 26.
 */
package jp.genba.record;

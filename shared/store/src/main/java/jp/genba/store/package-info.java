/**
 * The SQL that a device and the server share: transactions, the table of records, and storing a
 * large file in steps.
 *
 * <p>It may use the module {@code shared/domain}. Its library is SQLite's driver. It runs on
 * Android, so it keeps to API 26.
 */
package jp.genba.store;

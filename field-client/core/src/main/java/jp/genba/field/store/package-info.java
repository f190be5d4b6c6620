/**
 * A device's database: its change log, outbox, photos and clock.
 *
 * <p>It may use the modules {@code shared/domain}, {@code shared/store} and {@code shared/client}.
 * It runs on Android, so it keeps to API 26.
 */
package jp.genba.field.store;

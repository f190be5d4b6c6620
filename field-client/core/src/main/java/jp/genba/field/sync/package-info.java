/**
 * Enrolling a device with its servers, and fetching photos from them.
 *
 * <p>It may use the package {@code field.store}, and the modules {@code shared/domain}, {@code
 * shared/store} and {@code shared/client}. It runs on Android, so it keeps to API 26.
 */
package jp.genba.field.sync;

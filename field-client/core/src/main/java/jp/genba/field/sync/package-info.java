/**
 * The device's side of enrolment and sync, over HTTP or by courier file.
 *
 * <p>It may use the package {@code field.store}, and the modules {@code shared/domain} and {@code
 * shared/store}. Its library is OkHttp. It runs on Android, so it keeps to API 26.
 */
package jp.genba.field.sync;

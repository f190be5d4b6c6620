/**
 * The messages, courier files, enrolment codes and limits of the sync protocol. It opens no
 * connection.
 *
 * <p>It may use the packages {@code change}, {@code office}, {@code plan}, {@code record}, {@code
 * rule} and {@code text}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.sync;

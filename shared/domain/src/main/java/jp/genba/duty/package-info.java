/**
 * Works out an office's duties from its plans and records: whom to tell, by when, and whether it is
 * done.
 *
 * <p>It may use the packages {@code damage}, {@code display}, {@code office}, {@code plan}, {@code
 * record}, {@code rule} and {@code text}. Its library is Gson. It runs on Android, so it keeps to
 * API 26.
 */
package jp.genba.duty;

/**
 * Messages in Japanese and English, refusals, and the reading and writing of JSON, times and names.
 *
 * <p>It may use no other package of Genba. Its library is Gson. It runs on Android, so it keeps to
 * API 26.
 */
package jp.genba.text;

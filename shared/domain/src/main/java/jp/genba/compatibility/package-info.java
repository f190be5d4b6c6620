/**
 * The annotation that marks public code as not offered to other programs.
 *
 * <p>It may use no other package of Genba. It runs on Android, so it keeps to API 26.
 */
package jp.genba.compatibility;

/**
 * Finds possible duplicates in the background, and records what staff decide about them.
 *
 * <p>It may use the package {@code server.store}, and the modules {@code shared/domain}, {@code
 * shared/store} and {@code shared/ui}. Its library is SLF4J.
 */
package jp.genba.server.review;

/**
 * Polls JMA's feeds, and records the times in which telegrams may have been missed.
 *
 * <p>It may use the package {@code server.store}, and the modules {@code shared/domain} and {@code
 * shared/ui}. Its library is SLF4J.
 */
package jp.genba.server.feed;

/**
 * Records the mayor's decisions, and drafts the texts and the CAP message that announce them.
 *
 * <p>It may use the modules {@code shared/domain} and {@code shared/ui}.
 */
package jp.genba.server.order;

/**
 * Puts an office's own plan in force.
 *
 * <p>It may use the module {@code shared/domain}.
 */
package jp.genba.server.plan;

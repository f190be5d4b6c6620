/**
 * Runs a real server and real devices in one folder, for the demo, the benchmark and the end-to-end
 * tests.
 *
 * <p>It may use the modules {@code field-client/core}, {@code shared/domain}, {@code shared/store}
 * and {@code sync-server}.
 */
package jp.genba.demo.local;

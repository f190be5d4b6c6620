/**
 * The benchmark, {@code genba bench}. It measures real devices and a real server, and checks their
 * results.
 *
 * <p>It may use the package {@code demo.local}, and the modules {@code field-client/core}, {@code
 * field-client/desktop}, {@code shared/cli}, {@code shared/domain}, {@code shared/ui} and {@code
 * sync-server}. Its libraries are OkHttp and picocli.
 */
package jp.genba.demo.bench;

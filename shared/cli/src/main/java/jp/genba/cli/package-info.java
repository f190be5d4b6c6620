/**
 * The commands that a device and the server both have, and the code that runs a command and prints
 * its result.
 *
 * <p>It may use the modules {@code shared/domain}, {@code shared/files} and {@code shared/store}.
 * Its libraries are SQLite's driver and picocli.
 */
package jp.genba.cli;

/**
 * Gathers the licence texts that the release archive and the APK carry. It runs only in the build,
 * and may use nothing but the JDK, since the APK's build runs it straight from its source file.
 */
package jp.genba.release;

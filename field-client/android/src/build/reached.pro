# For the API scan only: the APK itself is not shrunk.
-dontobfuscate
-dontoptimize
# Missing classes are for the scan to report.
-dontwarn **
-dontnote **

-keep class jp.genba.** { *; }
# SQLite's native library calls back into these.
-keep class org.sqlite.core.NativeDB { *; }

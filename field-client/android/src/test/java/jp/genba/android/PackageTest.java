package jp.genba.android;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import jp.genba.web.http.Reply;
import org.junit.jupiter.api.Test;

/** The APK, as Android's own tools read it. */
class PackageTest {
  private static final String APK = "target/genba.apk";

  @Test
  void isSignedAndAligned() throws Exception {
    assertThat(Command.run("apksigner", "verify", "--verbose", APK))
        .contains("Verifies", "(APK Signature Scheme v2): true");
    assertThat(Command.run("zipalign", "-c", "-v", "4", APK)).contains("Verification suc");
  }

  @Test
  void runsFromAndroid8AndNeedsNoCameraOrGps() throws Exception {
    assertThat(Command.run("aapt2", "dump", "badging", APK))
        .contains(
            "package: name='jp.genba.android'",
            "sdkVersion:'26'",
            "targetSdkVersion:'35'",
            "launchable-activity: name='jp.genba.android.MainActivity'",
            "native-code: 'arm64-v8a' 'armeabi-v7a' 'x86' 'x86_64'")
        .doesNotContain(
            "debuggable",
            "uses-feature: name='android.hardware.camera",
            "uses-feature: name='android.hardware.location");
  }

  @Test
  void theDexFilesVerifyAndHoldEveryComponent() throws Exception {
    assertThat(Command.run("dexdump", "-c", APK)).contains("Checksum verified");
    assertThat(Command.run("dexdump", "-l", "xml", APK))
        .contains(
            "Genba",
            "MainActivity",
            "SyncJob",
            "OutingService",
            "SharedFiles",
            "FieldApp",
            "NativeDB")
        .doesNotContain("PatternPatch", "extends=\"java.lang.Record\"");
  }

  @Test
  void holdsEveryResourceOfEveryModule() throws IOException {
    List<String> expected = new ArrayList<>(List.of("sqlite-jdbc.properties"));
    for (String module :
        List.of(
            "../../shared/domain",
            "../../shared/store",
            "../../shared/client",
            "../../shared/ui",
            "../core",
            ".")) {
      Path root = Path.of(module, "src/main/resources");
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(Files::isRegularFile)
            .forEach(file -> expected.add(root.relativize(file).toString()));
      }
    }
    try (ZipFile apk = new ZipFile(APK)) {
      assertThat(apk.stream().map(ZipEntry::getName))
          .containsAll(expected)
          .anyMatch(name -> name.endsWith("/htmx.min.js"))
          .anyMatch(name -> name.endsWith("/leaflet.js"))
          .noneMatch(name -> name.endsWith(".class") || name.startsWith("org/sqlite/native"));
    }
  }

  @Test
  void carriesALicenceTextForEveryLibraryAndTheMap() throws IOException {
    List<String> shipped = new ArrayList<>(List.of("overview-map"));
    for (String line : Files.readAllLines(Path.of("target/libraries.txt"))) {
      String[] parts = line.strip().split(":");
      if (parts.length > 4) {
        shipped.add(parts[1] + "@" + parts[0]);
      }
    }
    assertThat(shipped).contains("mapsforge-map-android@org.mapsforge", "sqlite-jdbc@org.xerial");
    try (ZipFile apk = new ZipFile(APK)) {
      for (String library : shipped) {
        assertThat(apk.stream().filter(entry -> entry.getSize() > 500).map(ZipEntry::getName))
            .as(library)
            .anyMatch(name -> name.startsWith("assets/licences/" + library + "/"));
      }
    }
  }

  @Test
  void theOtherTestsRunOnDesugaredClasses() {
    assertThat(Reply.class.getSuperclass().getName()).isNotEqualTo("java.lang.Record");
  }
}

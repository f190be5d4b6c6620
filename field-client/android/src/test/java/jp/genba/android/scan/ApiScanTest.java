package jp.genba.android.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Nothing that Genba reaches, in its own code or in a library, is missing from Android 8 or works
 * differently there, unless {@code api-exceptions.tsv} says why that is harmless.
 */
class ApiScanTest {
  private static final Path EXCEPTIONS = Path.of("src/test/api-exceptions.tsv");

  /** These exist on Android, but what they find or accept is not the same. */
  private static final Pattern DIFFERS =
      Pattern.compile(
          "java/nio/charset/Charset\\.forName|java/util/ServiceLoader\\.load.*"
              + "|javax/xml/.*Factory\\.(newInstance|set(?!NamespaceAware).*)"
              + "|org/xml/sax/XMLReader\\.set(Feature|Property)|com/google/gson/Gson\\.getAdapter");

  /** So do these, which only our own code is held to: libraries have long been made to fit. */
  private static final Pattern DIFFERS_FOR_US =
      Pattern.compile(
          "javax?/(security|crypto|net/ssl)/.*\\.getInstance|com/google/gson/Gson(Builder)?\\..*"
              + "|java/lang/Class\\.(forName|get(Declared)?(Field|Method|Constructor)s?)"
              + "|java/util/ResourceBundle\\.getBundle|java/sql/.*\\.get(Object|ParameterMetaData)");

  private record Use(String caller, String target) {
    @Override
    public String toString() {
      return "\n" + caller + "\t" + target;
    }

    /** An exception gives the beginnings of the names that it is for. */
    boolean covers(Use use) {
      return use.caller.startsWith(caller) && use.target.startsWith(target);
    }
  }

  @Test
  void whateverAndroidLacksOrDoesDifferentlyIsListedWithItsReason() throws Exception {
    Set<Use> uses = new LinkedHashSet<>();
    Android8 android = new Android8(Code.REACHED);
    for (ClassNode user : Code.REACHED.classes().values()) {
      android.missingFor(user).forEach(target -> uses.add(new Use(user.name, target)));
    }
    for (Code.Call call : Code.REACHED.calls(ApiScanTest::differs)) {
      String argument = call.constant().map(text -> " \"" + text + "\"").orElse(" (any)");
      uses.add(new Use(call.caller(), name(call.to()) + argument));
    }
    List<Use> exceptions = exceptions();

    assertThat(
            uses.stream()
                .filter(use -> exceptions.stream().noneMatch(each -> each.covers(use)))
                .toList())
        .as("Avoid these, or give the reason why they are safe in %s", EXCEPTIONS)
        .isEmpty();
    assertThat(exceptions.stream().filter(each -> uses.stream().noneMatch(each::covers)).toList())
        .as("Remove these from %s, as nothing needs them any more", EXCEPTIONS)
        .isEmpty();
  }

  @Test
  void theScanReachesIntoEveryLibrary() {
    assertThat(Code.REACHED.classes().keySet())
        .contains(
            "org/sqlite/jdbc3/JDBC3PreparedStatement",
            "okhttp3/internal/http2/Http2Reader",
            "org/yaml/snakeyaml/scanner/ScannerImpl",
            "com/google/gson/stream/JsonReader",
            "com/google/zxing/qrcode/detector/Detector",
            "org/mapsforge/map/android/graphics/AndroidCanvas");
  }

  @Test
  void theScanFindsWhatJava17HasAndAndroid8HasNot() throws Exception {
    ClassNode modern = new ClassNode();
    new ClassReader(Modern.class.getName()).accept(modern, 0);

    assertThat(new Android8(new Code(Map.of(modern.name, modern))).missingFor(modern))
        .containsExactly("java/util/HexFormat", modern.name + ".readAllBytes()[B");
  }

  private abstract static class Modern extends InputStream {
    @Override
    public String toString() {
      try {
        return HexFormat.of().formatHex(readAllBytes()).trim();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public abstract int read(byte[] bytes, int from, int count);
  }

  private static boolean differs(String caller, MethodInsnNode call) {
    return DIFFERS.matcher(name(call)).matches()
        || (Code.isOurs(caller) && DIFFERS_FOR_US.matcher(name(call)).matches());
  }

  private static String name(MethodInsnNode call) {
    return call.owner + "." + call.name;
  }

  private static List<Use> exceptions() throws IOException {
    List<String[]> rows =
        Files.readAllLines(EXCEPTIONS).stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .map(line -> line.split("\t"))
            .toList();
    assertThat(rows).as("a caller, a use and a reason").allMatch(row -> row.length == 3);
    return rows.stream().map(row -> new Use(row[0], row[1])).toList();
  }
}

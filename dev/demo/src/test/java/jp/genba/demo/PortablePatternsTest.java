package jp.genba.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Android's regular expressions run on ICU, where {@code \d} also takes full-width digits, {@code
 * \w} kanji and {@code \s} the wide space. With those a phone would read a plan or a number
 * differently from its server, so code that runs there spells its classes out.
 */
class PortablePatternsTest {
  private static final List<String> ON_ANDROID =
      List.of(
          "shared/domain",
          "shared/store",
          "shared/client",
          "shared/ui",
          "field-client/core",
          "field-client/android");

  /** In a source file a pattern's backslash is two, and a backslash to be matched is four. */
  private static final Pattern DIFFERS =
      Pattern.compile(
          "(?<!\\\\)(?:\\\\{4})*\\\\{2}(?:[dDsSwWhHbBX]|[pP]\\{(?:Lower|Upper|Alpha|Digit|Alnum"
              + "|Punct|Graph|Print|Blank|Cntrl|XDigit|Space)\\})|\\[:\\^?[a-zA-Z]+:\\]");

  @Test
  void whatRunsOnAndroidUsesNoClassThatMeansSomethingElseThere() throws IOException {
    Path root = Path.of(System.getProperty("genba.root"));
    List<String> uses = new ArrayList<>();
    for (String module : ON_ANDROID) {
      List<Path> sources = sources(root.resolve(module).resolve("src/main"));
      assertThat(sources).as(module).isNotEmpty();
      for (Path source : sources) {
        List<String> lines = Files.readAllLines(source);
        for (int i = 0; i < lines.size(); i++) {
          if (DIFFERS.matcher(lines.get(i)).find()) {
            uses.add(root.relativize(source) + ":" + (i + 1));
          }
        }
      }
    }

    assertThat(uses)
        .as("Spell the class out, as [0-9], [a-zA-Z0-9_] or [ \\t-\\r]; for \\b use a lookaround")
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\\d+", "[^\\w-]", "\\S", "a\\b", "\\\\\\d", "\\P{Alpha}", "\\h", "[[:digit:]]"})
  void aClassThatDiffersIsFound(String pattern) {
    assertThat(asSource(pattern)).containsPattern(DIFFERS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0-9]", "\\\\d", "\\p{L}\\.", "\\A[ \\t-\\r]", "[:(0-9]"})
  void whatMeansTheSameOnBothIsLeftAlone(String pattern) {
    assertThat(asSource(pattern)).doesNotContainPattern(DIFFERS);
  }

  private static String asSource(String pattern) {
    return '"' + pattern.replace("\\", "\\\\") + '"';
  }

  private static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(path -> path.toString().matches(".*\\.(java|jte)")).sorted().toList();
    }
  }
}

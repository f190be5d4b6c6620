package jp.genba.demo;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every module's messages, read from the sources. */
class MessagesTest {
  private static final String KEY = "\"([a-z-]+\\.[\\w.-]+)\"";
  private static final Pattern USE =
      Pattern.compile(
          "\\b(?:Text\\.of|Refusal|TooLarge|WrongUsage|Denied|passing|say)\\(\\s*(?:\\d+,\\s*)?"
              + ("(?:[^;\",?]*\\?\\s*)?" + KEY + "(?:\\s*:\\s*" + KEY + ")?\\s*[,)]"));

  @Test
  void bothLanguagesHaveTheSameKeysWithTheSamePlaceholders() throws IOException {
    Map<String, Set<String>> japanese = placeholders("ja");
    Map<String, Set<String>> english = placeholders("en");
    // This one message picks its argument by the language.
    japanese.remove("text.both");
    english.remove("text.both");

    assertThat(english).hasSizeGreaterThan(500).containsExactlyInAnyOrderEntriesOf(japanese);
  }

  @Test
  void everyKeyThatTheCodeSpellsOutExists() throws IOException {
    Set<String> used = new TreeSet<>();
    for (Path source : sources(".*\\.(java|jte)")) {
      USE.matcher(Files.readString(source))
          .results()
          .flatMap(use -> Stream.of(use.group(1), use.group(2)))
          .filter(Objects::nonNull)
          .forEach(used::add);
    }
    assertThat(used).hasSizeGreaterThan(200);

    used.removeAll(placeholders("ja").keySet());
    assertThat(used).isEmpty();
  }

  private static Map<String, Set<String>> placeholders(String language) throws IOException {
    Map<String, Set<String>> all = new TreeMap<>();
    Set<String> bundles = new HashSet<>();
    for (Path file : sources(".*_" + language + "\\.properties")) {
      String bundle = file.getFileName().toString().split("_")[0];
      assertThat(bundles.add(bundle)).as("%s is in one module alone", bundle).isTrue();
      Properties messages = new Properties();
      messages.load(new StringReader(Files.readString(file)));
      for (String key : messages.stringPropertyNames()) {
        assertThat(key).as("a key in %s", file.getFileName()).startsWith(bundle + ".");
        all.put(
            key,
            Pattern.compile("\\{\\d\\}")
                .matcher(messages.getProperty(key))
                .results()
                .map(MatchResult::group)
                .collect(toSet()));
      }
    }
    return all;
  }

  private static List<Path> sources(String name) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path main :
        find(Path.of(System.getProperty("genba.root")), 4, path -> path.endsWith("src/main"))) {
      found.addAll(
          find(main, Integer.MAX_VALUE, path -> path.getFileName().toString().matches(name)));
    }
    return found;
  }

  private static List<Path> find(Path start, int depth, Predicate<Path> wanted) throws IOException {
    try (Stream<Path> paths = Files.walk(start, depth)) {
      return paths.filter(wanted).toList();
    }
  }
}

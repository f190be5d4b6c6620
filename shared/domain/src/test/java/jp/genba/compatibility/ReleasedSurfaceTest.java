package jp.genba.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** This module's public classes and members, against the listings in src/test/surface. */
class ReleasedSurfaceTest {
  private static final Path SOURCES =
      Path.of(System.getProperty("genba.root"), "shared/domain/src");

  private static PublicSurface today;

  @BeforeAll
  static void readTheClasses() throws Exception {
    today = PublicSurface.ofSources(SOURCES.resolve("main/java"));
  }

  @Test
  void nothingThatIsListedIsGoneOrChanged() throws IOException {
    expectNone(
        today.goneFrom(listed("released.txt", "added.txt")),
        "Other programs may use these. Put them back as they were, without @Internal:");
  }

  @Test
  void aCallersOwnImplementationNeedsNoNewMethod() throws IOException {
    expectNone(
        today.newlyRequiredSince(listed("released.txt")),
        "Other programs may implement these types. Give the new methods a default body:");
  }

  @Test
  void everythingPublicIsListedOrInternal() throws IOException {
    expectNone(
        today.notIn(listed("released.txt", "added.txt")),
        "Hide these or mark them @Internal. To offer them to other programs for good, copy the"
            + " lines to shared/domain/src/test/surface/added.txt:");
  }

  private static void expectNone(List<String> lines, String remedy) {
    assertThat(lines).withFailMessage("%s%n%s", remedy, String.join("\n", lines)).isEmpty();
  }

  private static List<String> listed(String... files) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String file : files) {
      lines.addAll(Files.readAllLines(SOURCES.resolve("test/surface").resolve(file)));
    }
    lines.removeIf(line -> line.isBlank() || line.startsWith("#"));
    return lines;
  }
}

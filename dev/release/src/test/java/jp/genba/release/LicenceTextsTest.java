package jp.genba.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LicenceTextsTest {
  @TempDir Path folder;

  @Test
  void takesTheJarsNoticeAndFillsInTheTextThatItLacks() throws IOException {
    Path library = gather("org.example\tmit\t2020, Example").resolve("maps@org.example");

    assertThat(library.toFile().list()).containsExactlyInAnyOrder("NOTICE.txt", "mit.txt");
    assertThat(library.resolve("NOTICE.txt")).hasContent("A notice");
    assertThat(library.resolve("mit.txt")).hasContent("Copyright 2020, Example");
  }

  @ParameterizedTest
  @CsvSource({
    "org.other\tmit, org.example:maps is shipped",
    "org.example\town, org.example:maps has no licence text in its jar",
    "org.example\tmpl, maps@org.example needs the text mpl",
    "org.example:maps\tmit, maps@org.example needs a copyright line",
    "org.example mit, needs a tab"
  })
  void aLibraryWithNoTextStopsTheBuild(String row, String refusal) {
    assertThatIOException().isThrownBy(() -> gather(row)).withMessageContaining(refusal);
  }

  private Path gather(String row) throws IOException {
    Path library = jar("maps.jar", Map.of("META-INF/NOTICE.txt", "A notice", "License.class", ""));
    LicenceTexts.gather(
        Files.writeString(
            folder.resolve("libraries.txt"),
            "The following files have been resolved:\n   org.example:maps:jar:1.0:compile:"
                + library
                + " -- module maps (auto)\n"),
        Files.writeString(folder.resolve("licences.tsv"), row),
        jar(
            "texts.jar",
            Map.of(
                "META-INF/licenses/mit/license.txt.ftl",
                "Copyright ${copyright.years}, ${copyright.holder}")),
        folder.resolve("licences"));
    return folder.resolve("licences");
  }

  private Path jar(String name, Map<String, String> files) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return folder.resolve(name);
  }
}

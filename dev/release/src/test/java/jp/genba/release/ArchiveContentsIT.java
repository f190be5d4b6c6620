package jp.genba.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the release archive carries beside the programs. */
class ArchiveContentsIT {
  private static FileSystem archive;
  private static Path top;

  @BeforeAll
  static void open() throws IOException {
    Path zip = Path.of(System.getProperty("genba.archive"));
    archive = FileSystems.newFileSystem(zip);
    top = archive.getPath(zip.getFileName().toString().replace(".zip", ""));
  }

  @AfterAll
  static void close() throws IOException {
    archive.close();
  }

  @Test
  void hasTheLaunchersAndBothReadmes() {
    assertThat(Stream.of("genba", "genba.cmd", "genba.service", "README.md", "README.ja.md"))
        .allSatisfy(name -> assertThat(top.resolve(name)).isNotEmptyFile());
  }

  /** Starts from the shipped classes, so that it does not share the build's list of libraries. */
  @Test
  void everyPackageInTheJarsBelongsToALibraryWithALicenceText() throws Exception {
    Map<String, URL> packages = new TreeMap<>();
    for (String jar : new String[] {"genba-field.jar", "genba-server.jar", "genba-demo.jar"}) {
      try (ZipInputStream zip =
          new ZipInputStream(Files.newInputStream(top.resolve("lib/" + jar)))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          String name = entry.getName();
          if (name.matches(".*/.*[.](class|js)")
              && !name.matches("(jp/genba|gg/jte/generated)/.*")) {
            String folder = name.substring(0, name.lastIndexOf('/'));
            if (packages.get(folder) == null) {
              packages.put(folder, ClassLoader.getSystemResource(name));
            }
          }
        }
      }
    }

    assertThat(packages).containsKeys("okhttp3", "io/javalin", "org/mapsforge/core/model");
    for (Map.Entry<String, URL> each : packages.entrySet()) {
      assertThat(each.getValue()).as("the library of %s", each.getKey()).isNotNull();
      Path jar =
          Path.of(((JarURLConnection) each.getValue().openConnection()).getJarFileURL().toURI());
      assertThat(textsOf(jar.getParent().getParent().getFileName().toString()))
          .as("the licence of %s", jar.getFileName())
          .containsPattern("Redistribution|Permission|TERMS AND CONDITIONS|Eclipse Public License")
          .doesNotContain("${copyright");
    }
  }

  /**
   * The tests have every library on their class path, so only this notices one that a jar lacks.
   */
  @ParameterizedTest
  @ValueSource(strings = {"genba-field.jar", "genba-server.jar"})
  void eachProgramHasEveryClassThatOurCodeUses(String name, @TempDir Path folder)
      throws IOException {
    Path jar = Files.copy(top.resolve("lib/" + name), folder.resolve(name));
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, "--missing-deps", "-include", "jp[.]genba[.].*", jar.toString());
    assertThat(status).as("%s", said).isZero();
    assertThat(said.toString().lines().filter(line -> line.trim().startsWith("jp.genba")))
        .isEmpty();
  }

  @Test
  void mapsforgeAndTheMapComeWithTheLgplAndTheGplThatItAddsTo() throws IOException {
    for (String name : new String[] {"mapsforge-core", "overview-map"}) {
      assertThat(textsOf(name))
          .contains("GNU LESSER GENERAL PUBLIC LICENSE", "GNU GENERAL PUBLIC LICENSE");
    }
  }

  private static String textsOf(String artifact) throws IOException {
    StringBuilder texts = new StringBuilder();
    try (Stream<Path> files = Files.walk(top.resolve("licences"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (file.getParent().getFileName().toString().split("@")[0].equals(artifact)) {
          texts.append(Files.readString(file, ISO_8859_1));
        }
      }
    }
    return texts.toString();
  }
}

package jp.genba.release;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A built copy of the sources, whose jars are where the launcher looks for them. */
record Checkout(Path root) {
  private static final String RELEASE_COMMIT = "df4c94f";

  static Checkout today() {
    return new Checkout(Path.of(System.getProperty("genba.root")).toAbsolutePath());
  }

  /** Builds the release in an empty folder, or skips the test if the history does not reach it. */
  static Checkout releaseFromHistory(Path folder) throws IOException, InterruptedException {
    Path repository = today().root();
    Command found =
        Command.run(repository, List.of("git", "cat-file", "-e", RELEASE_COMMIT + "^{commit}"));
    assumeTrue(
        found.status() == 0,
        "The history lacks the release, " + RELEASE_COMMIT + ". Try git fetch --unshallow.");
    String tar = folder.resolve("release.tar").toString();
    Command.run(repository, List.of("git", "archive", "--output", tar, RELEASE_COMMIT)).ok();
    Command.run(folder, List.of("tar", "xf", tar)).ok();
    Command.run(folder, List.of("mvn", "-B", "-q", "-Dquick", "-Dmaven.test.skip=true", "package"))
        .ok();
    return new Checkout(folder);
  }

  Program field(Path data) {
    return program("field-client/desktop/target/genba-field.jar", data);
  }

  Program server(Path data) {
    return program("sync-server/target/genba-server.jar", data);
  }

  private Program program(String jar, Path data) {
    if (!Files.isRegularFile(root.resolve(jar))) {
      throw new IllegalArgumentException(root + " is not a built checkout: it lacks " + jar);
    }
    return new Program(root.resolve(jar), data);
  }

  /** A device or a server, with its data folder. */
  record Program(Path jar, Path data) {
    List<String> commandLine(String... words) {
      List<String> line = new ArrayList<>();
      line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      line.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar.toString()));
      line.addAll(List.of("--lang", "en", "--data", data.toString()));
      line.addAll(List.of(words));
      return line;
    }

    Command attempt(String... words) throws IOException, InterruptedException {
      return Command.run(data.getParent(), commandLine(words));
    }

    String run(String... words) throws IOException, InterruptedException {
      return attempt(words).ok();
    }
  }
}

package jp.genba.android;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs another program. */
final class Command {
  private Command() {}

  /** What it printed; it must succeed. */
  static String run(String... words) throws IOException, InterruptedException {
    Path errors = Files.createTempFile("genba", ".log");
    try {
      Process process = new ProcessBuilder(words).redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.waitFor();
      assertThat(status).as("%s: %s", List.of(words), Files.readString(errors)).isZero();
      return out.strip();
    } finally {
      Files.delete(errors);
    }
  }
}

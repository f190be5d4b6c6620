package jp.genba.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One finished run of another program. */
record Command(List<String> words, int status, String out, String err) {
  static Command run(Path folder, List<String> words) throws IOException, InterruptedException {
    Path out = Files.createTempFile("genba", ".out");
    Path err = Files.createTempFile("genba", ".err");
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      return new Command(words, process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The output of a run that must have succeeded. */
  String ok() {
    assertThat(status).as("%s%n%s%s", words, out, err).isZero();
    return out.strip();
  }
}

package jp.genba.demo.sync;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs the programs as real processes, and leaves none behind. Their messages go to a file beside
 * their data.
 */
final class Processes implements AfterEachCallback {
  private final List<Process> started = new ArrayList<>();

  Process start(Class<?> main, Path data, Object... arguments) throws IOException {
    String[] command =
        Run.words(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            // A killed process cannot remove the native library that it unpacked.
            "-Djava.io.tmpdir=" + data.getParent(),
            "-cp",
            System.getProperty("java.class.path"),
            main.getName(),
            "--lang",
            "en",
            "--data",
            data,
            arguments);
    Process process =
        new ProcessBuilder(command)
            .redirectError(
                ProcessBuilder.Redirect.appendTo(data.resolveSibling("messages").toFile()))
            .start();
    started.add(process);
    return process;
  }

  @Override
  public void afterEach(ExtensionContext context) throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }
}

package jp.genba.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs the programs as real processes, and leaves none behind. */
public final class Processes implements AfterEachCallback {
  /** A wrapper under which no file can grow by a byte, on any disk. */
  public static final List<String> NO_ROOM =
      List.of("sh", "-c", "ulimit -f 0 && exec \"$@\"", "sh");

  private final List<Process> started = new ArrayList<>();

  /** The command that runs a program, after the words of a wrapper. */
  public static ProcessBuilder command(
      List<?> wrapper, Class<?> main, Path data, Object... arguments) {
    return new ProcessBuilder(
        CommandResult.words(
            wrapper.toArray(),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            // A killed process cannot remove the native library that it unpacked.
            "-Djava.io.tmpdir=" + data.getParent(),
            "-cp",
            System.getProperty("java.class.path"),
            main.getName(),
            "--lang",
            "en",
            "--data",
            data,
            arguments));
  }

  /** Starts a program, whose messages go to a file beside its data. */
  public Process start(Class<?> main, Path data, Object... arguments) throws IOException {
    return start(
        command(List.of(), main, data, arguments)
            .redirectError(
                ProcessBuilder.Redirect.appendTo(data.resolveSibling("messages").toFile())));
  }

  public Process start(ProcessBuilder command) throws IOException {
    Process process = command.start();
    started.add(process);
    return process;
  }

  public CommandResult run(ProcessBuilder command) throws Exception {
    Process process = start(command);
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new CommandResult(process.waitFor(), out, err);
  }

  @Override
  public void afterEach(ExtensionContext context) throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }
}

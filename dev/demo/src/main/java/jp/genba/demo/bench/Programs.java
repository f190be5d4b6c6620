package jp.genba.demo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.field.desktop.FieldMain;
import jp.genba.server.command.ServerMain;

/** Starts Genba's programs as processes of their own. */
final class Programs {
  private Programs() {}

  /** Through the launcher where one started the benchmark, so that its cost is counted too. */
  static ProcessBuilder field(String... arguments) {
    String launcher = System.getProperty("genba.launcher");
    return command(
        launcher == null ? java(FieldMain.class) : List.of(launcher, "field"), arguments);
  }

  /** With the options that the launcher gives a server. */
  static ProcessBuilder server(int heapMegabytes, String... arguments) {
    return command(
        java(
            ServerMain.class,
            "-XX:+UseSerialGC",
            "-XX:FreqInlineSize=100",
            "-XX:MaxInlineLevel=8",
            "-XX:InlineSmallCode=800",
            "-XX:+ExitOnOutOfMemoryError",
            "-Xmx" + heapMegabytes + "m"),
        arguments);
  }

  /** As in the launcher, {@code GENBA_JAVA_OPTS} has the last word. */
  private static List<String> java(Class<?> main, String... options) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of(options));
    Stream.of(System.getenv().getOrDefault("GENBA_JAVA_OPTS", "").split(" "))
        .filter(word -> !word.isEmpty())
        .forEach(words::add);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return words;
  }

  private static ProcessBuilder command(List<String> program, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(program.stream(), Stream.of(arguments)).toArray(String[]::new));
    builder.environment().put("GENBA_LANG", "ja");
    return builder;
  }

  /** Runs a program to its end, and returns all that it wrote. */
  static String output(ProcessBuilder program) {
    try {
      Process process = program.redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      Measures.check(output, process.onExit().join().exitValue(), 0);
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

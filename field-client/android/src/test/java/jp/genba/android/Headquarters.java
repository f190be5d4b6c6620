package jp.genba.android;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The real server, over TLS, as a program of its own. */
final class Headquarters implements AutoCloseable {
  private final Path folder;
  private final Process serving;
  private final String url;

  Headquarters(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    run("init", "--bureau", "ishikari");
    serving =
        new ProcessBuilder(command("serve", "--port", "0", "--tls"))
            .redirectError(folder.resolve("log").toFile())
            .start();
    url = serving.inputReader(UTF_8).readLine();
  }

  String invite() throws IOException, InterruptedException {
    return inviteTo(url);
  }

  String inviteTo(String address) throws IOException, InterruptedException {
    return run("invite", "--municipality", "01235", "--url", address);
  }

  int port() {
    return URI.create(url).getPort();
  }

  void record(JsonObject record) throws IOException, InterruptedException {
    run("import", Files.writeString(folder.resolve("in.jsonl"), record.toString()).toString());
  }

  String run(String... words) throws IOException, InterruptedException {
    return Command.run(command(words));
  }

  private String[] command(String... words) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                "../../sync-server/target/genba-server.jar",
                "--data",
                folder.resolve("data").toString()),
            Stream.of(words))
        .toArray(String[]::new);
  }

  @Override
  public void close() {
    serving.destroyForcibly().onExit().join();
  }
}

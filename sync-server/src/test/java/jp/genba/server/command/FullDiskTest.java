package jp.genba.server.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jp.genba.cli.testing.Processes.NO_ROOM;
import static jp.genba.cli.testing.Processes.command;
import static jp.genba.server.testing.ServerCommands.runServer;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jp.genba.cli.testing.Processes;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A real server that has no room for its data. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class FullDiskTest {
  @TempDir Path folder;
  @RegisterExtension final Processes processes = new Processes();

  @Test
  void aServerStartsAndReadsAndSaysThatItIsNotHealthy() throws Exception {
    Path data = folder.resolve("server");
    runServer(data, "init", "--bureau", "ishikari").ok();
    runServer(data, "add", "casualty", "condition=dead", "municipality=01235").ok();

    assertThat(processes.run(command(NO_ROOM, ServerMain.class, data, "records", "--json")).ok())
        .contains("dead");
    String url =
        processes
            .start(command(NO_ROOM, ServerMain.class, data, "serve", "--port", 0))
            .inputReader(UTF_8)
            .readLine();
    assertThat(url).startsWith("http:");
    try (Response page = call(new Request.Builder().url(url + "/sign-in"));
        Response health = call(new Request.Builder().url(url + "/health"))) {
      assertThat(List.of(page.code(), health.code())).containsExactly(200, 503);
    }
  }

  private static Response call(Request.Builder request) throws IOException {
    return new OkHttpClient.Builder()
        .proxy(java.net.Proxy.NO_PROXY)
        .build()
        .newCall(request.build())
        .execute();
  }
}

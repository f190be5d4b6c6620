package jp.genba.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.Handler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.sql.SQLException;
import jp.genba.server.testing.ServerTestBase;
import jp.genba.store.StorageFailure;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.Test;

/** The log says which route failed and why, and quotes nothing that was sent. */
class FailureLogTest extends ServerTestBase {
  private String logOf(int status, Handler failing) throws IOException {
    PrintStream usual = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, UTF_8));
    OkHttpClient client = new OkHttpClient.Builder().proxy(java.net.Proxy.NO_PROXY).build();
    try (WebServer server =
            new WebServer(
                installation.database(),
                ListenOptions.loopback(0),
                config -> config.routes.get("/broken/{id}", failing));
        Response response =
            client
                .newCall(
                    new Request.Builder().url(server.url() + "/broken/secret?k=secret").build())
                .execute()) {
      assertThat(response.code()).isEqualTo(status);
    } finally {
      System.setErr(usual);
    }
    assertThat(log.toString(UTF_8)).contains("GET /broken/{id}").doesNotContain("secret", "住民Z");
    return log.toString(UTF_8);
  }

  @Test
  void aFaultIsLoggedWithEachOfItsCauses() throws IOException {
    assertThat(
            logOf(
                500,
                context -> {
                  throw new IllegalStateException("住民Z", new NumberFormatException("住民Z"));
                }))
        .contains("IllegalStateException", "NumberFormatException", "FailureLogTest.java");
  }

  @Test
  void soIsAnErrorOfTheRuntime() throws IOException {
    assertThat(
            logOf(
                500,
                context -> {
                  throw new NoClassDefFoundError("java/awt/Font");
                }))
        .contains("NoClassDefFoundError: java/awt/Font");
  }

  @Test
  void aDatabaseErrorThatQuotesAValueIsLoggedByItsCodeAlone() throws IOException {
    assertThat(
            logOf(
                503,
                context -> {
                  throw new StorageFailure(new SQLException("invalid input: 住民Z", "22P02"));
                }))
        .contains("22P02");
  }
}

package jp.genba.field.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import okhttp3.FormBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoopbackHostTest {
  private static final OkHttpClient CLIENT =
      new OkHttpClient.Builder().proxy(java.net.Proxy.NO_PROXY).build();

  private Device device;

  @BeforeEach
  void setUpADevice(@TempDir Path folder) {
    device = Device.at(folder);
    device.setUp(Hokkaido.office("01235"), "巡視員A");
  }

  @AfterEach
  void close() {
    device.close();
  }

  private static int status(Request.Builder request) throws IOException {
    try (Response response = CLIENT.newCall(request.build()).execute()) {
      return response.code();
    }
  }

  @Test
  void onlyThisLaunchsOwnPagesCanReadOrPost() throws IOException {
    try (LoopbackHost host = new LoopbackHost(device, 0);
        Response opened =
            CLIENT.newCall(new Request.Builder().url(host.address()).build()).execute()) {
      String base = host.address().replaceFirst("/\\?.*", "");
      String cookie = opened.header("Set-Cookie").split(";")[0];
      Supplier<Request.Builder> save =
          () ->
              new Request.Builder()
                  .url(base + "/entry?type=casualty&condition=dead")
                  .header("HX-Request", "true")
                  .post(
                      new FormBody.Builder()
                          .add("record", "5f0c1a52-8d3e-4b7a-9c61-2e4f7a90b1d3")
                          .build());

      assertThat(
              List.of(
                  status(new Request.Builder().url(base + "/records")),
                  status(new Request.Builder().url(base + "/?key=0123")),
                  status(
                      new Request.Builder().url(host.address()).header("Host", "rebound.invalid")),
                  status(
                      new Request.Builder()
                          .url(base + "/records")
                          .header("Cookie", cookie)
                          .header("Sec-Fetch-Site", "same-site")),
                  status(save.get()),
                  status(
                      save.get().header("Cookie", cookie).header("Origin", "http://127.0.0.1:1"))))
          .containsOnly(403);
      assertThat(device.status().records()).isZero();
      for (int tap = 0; tap < 2; tap++) {
        assertThat(status(save.get().header("Cookie", cookie).header("Origin", base)))
            .isEqualTo(200);
      }
      assertThat(device.status().records()).isEqualTo(1);
    }
  }
}

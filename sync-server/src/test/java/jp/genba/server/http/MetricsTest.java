package jp.genba.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import jp.genba.server.testing.ProtocolClient;
import jp.genba.server.testing.ServerTestBase;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.Test;

class MetricsTest extends ServerTestBase {
  @Test
  void metricsCountTheExchangesAndTheDevices() throws IOException {
    ProtocolClient.enrol(installation, "巡視員A", ISHIKARI).send(halfDestroyedHouse());
    OkHttpClient client = new OkHttpClient.Builder().proxy(java.net.Proxy.NO_PROXY).build();
    try (Response response =
        client
            .newCall(new Request.Builder().url(installation.url() + "/metrics").build())
            .execute()) {
      assertThat(response.body().string())
          .contains(
              "genba_devices 1.0",
              "genba_changes 1.0",
              "genba_request_seconds_count{kind=\"enrol\",status=\"200\"} 1");
    }
  }
}

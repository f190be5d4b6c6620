package jp.genba.server.http;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.server.access.Denied;
import jp.genba.server.backup.BackupSchedule;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.sync.EnrolmentCode;

/** Figures for Prometheus. They name no person, place or record. */
final class Metrics {
  private final ServerDatabase database;
  private final ListenOptions listening;
  private final PrometheusRegistry registry = new PrometheusRegistry();
  private final Histogram requests =
      Histogram.builder()
          .name("genba_request_seconds")
          .help("Requests by kind and status")
          .labelNames("kind", "status")
          .classicOnly()
          .register(registry);

  Metrics(ServerDatabase database, ListenOptions listening) {
    this.database = database;
    this.listening = listening;
    JvmMemoryMetrics.builder().register(registry);
    gauge(
        "genba_changes",
        "The last number of the change log",
        transaction -> transaction.log().head().seq());
    gauge(
        "genba_devices",
        "Enrolled devices that are not revoked",
        transaction ->
            transaction.sql().number("SELECT count(*) FROM device WHERE revoked_at IS NULL"));
    gauge(
        "genba_backup_timestamp_seconds",
        "The last scheduled backup; 0 for none",
        transaction ->
            BackupSchedule.lastSuccess(transaction).orElse(Instant.EPOCH).getEpochSecond());
  }

  private void gauge(String name, String help, Function<ServerTransaction, Long> value) {
    GaugeWithCallback.builder()
        .name(name)
        .help(help)
        .callback(result -> result.call(database.read(value).doubleValue()))
        .register(registry);
  }

  void addTo(JavalinConfig config) {
    config.routes.get("/metrics", this::scrape);
    config.requestLogger.http(
        (context, millis) ->
            requests
                .labelValues(kind(context.path()), String.valueOf(context.statusCode()))
                .observe(millis / 1000.0));
  }

  private static String kind(String path) {
    return Stream.of("sync", "enrol", "files")
        .filter(name -> path.startsWith(SyncRoutes.PREFIX + name))
        .findFirst()
        .orElse("other");
  }

  /** Only this machine may ask. Behind a proxy, a request that it forwards is from elsewhere. */
  private void scrape(Context context) throws IOException {
    if (!EnrolmentCode.isLoopback(context.ip())
        || (listening.behindProxy() && context.header("X-Forwarded-For") != null)) {
      throw new Denied(404, "server.no-such-page");
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrometheusTextFormatWriter.create().write(text, registry.scrape());
    context.contentType(PrometheusTextFormatWriter.CONTENT_TYPE).result(text.toByteArray());
  }
}

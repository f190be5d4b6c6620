package jp.genba.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.function.Supplier;
import jp.genba.record.Token;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.access.FailedAttempts;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.sync.Exchange;
import jp.genba.server.sync.FileExchange;
import jp.genba.sync.Limits;
import jp.genba.sync.ShortForm;
import jp.genba.sync.TooLarge;
import jp.genba.sync.Wire;
import jp.genba.text.Json;
import jp.genba.text.JsonText;
import jp.genba.text.Refusal;
import jp.genba.text.Streams;

/** The devices' API. {@code docs/openapi.yaml} describes each route. */
record SyncRoutes(ServerDatabase database, ListenOptions listening, ExchangeLimiter limiter) {
  static final String PREFIX = "/api/v1/";

  private static final int ENROLMENT_BYTES = 16_384;
  private static final int WORTH_COMPRESSING = 400;

  void addTo(RoutesConfig routes) {
    routes.get("/health", this::health);
    routes.post(PREFIX + "enrol", this::enrol);
    routes.post(PREFIX + "sync", this::sync);
    routes.post(PREFIX + "courier", this::courier);
    routes.put(PREFIX + "files/{hash}", this::upload);
    routes.get(PREFIX + "files/{hash}", this::download);
  }

  private void health(Context context) {

    reply(context, Json.of("status", "ok"));
  }

  private void enrol(Context context) {
    JsonObject request = Wire.read(body(context, ENROLMENT_BYTES), false);
    reply(
        context,
        counted(
            context,
            () ->
                database.write(
                    transaction -> new Devices(transaction).enrol(token(context), request))));
  }

  private void sync(Context context) {
    Instant arrived = database.now();
    EnrolledDevice device = device(context);
    boolean compressed = "gzip".equalsIgnoreCase(context.header("Content-Encoding"));
    // The body is read first, so that a slow upload does not use up one of the limited exchanges.
    byte[] body = body(context, Limits.BODY_BYTES);
    limiter.within(
        () ->
            reply(
                context,
                ShortForm.answer(
                    Wire.read(body, compressed),
                    request -> new Exchange(database).live(device, request, arrived))));
  }

  /**
   * The file does only what its own sender may. The token only shows that the carrier is one of
   * ours.
   */
  private void courier(Context context) {
    device(context);
    byte[] file = body(context, Limits.INFLATED_BYTES);
    limiter.within(
        () ->
            context
                .contentType("application/octet-stream")
                .disableCompression()
                .result(new Exchange(database).carried(file)));
  }

  private void upload(Context context) {
    EnrolledDevice device = device(context);
    String record = requireNonNullElse(context.queryParam("record"), "");
    byte[] part = body(context, Limits.PART_BYTES);
    reply(
        context,
        new FileExchange(database)
            .upload(device, hash(context), record, number(context, "offset"), part)
            .toJson());
  }

  private void download(Context context) {
    EnrolledDevice device = device(context);
    String hash = hash(context);
    int length = (int) Math.min(Limits.PART_BYTES, number(context, "length"));
    byte[] part =
        new FileExchange(database).download(device, hash, number(context, "offset"), length);
    context
        .header("ETag", "\"" + hash + "\"")
        .contentType("application/octet-stream")
        .disableCompression()
        .result(part);
  }

  private EnrolledDevice device(Context context) {
    return counted(
        context,
        () -> database.read(transaction -> new Devices(transaction).authenticate(token(context))));
  }

  /** Only failures are turned away, since a whole town's devices may share one address. */
  private <T> T counted(Context context, Supplier<T> attempt) {
    try {
      return attempt.get();
    } catch (Denied denied) {
      FailedAttempts attempts = new FailedAttempts(database);
      String source = "device " + FailedAttempts.network(listening.caller(context));
      attempts.check(source);
      attempts.failed(source);
      throw denied;
    }
  }

  private static String token(Context context) {
    return requireNonNullElse(context.header("Authorization"), "")
        .replaceFirst("(?i)^Bearer +", "");
  }

  private static String hash(Context context) {
    return Token.HASH.parse(new JsonPrimitive(context.pathParam("hash"))).getAsString();
  }

  private static long number(Context context, String name) {
    String digits = requireNonNullElse(context.queryParam(name), "");
    if (!digits.matches("\\d{1,15}")) {
      throw new Refusal("text.bad-member", name);
    }
    return Long.parseLong(digits);
  }

  private static byte[] body(Context context, int limit) {
    try {
      byte[] body =
          context.req().getContentLengthLong() > limit
              ? null
              : Streams.readAtMost(context.req().getInputStream(), limit);
      if (body == null) {
        throw new TooLarge(
            "sync.too-large", BigDecimal.valueOf(limit).divide(BigDecimal.valueOf(1 << 20)));
      }
      return body;
    } catch (IOException cutOff) {
      throw new Denied(408, "sync.damaged");
    }
  }

  static void reply(Context context, JsonObject message) {
    context
        .contentType("application/json")
        .header("Cache-Control", "no-store")
        .disableCompression();
    byte[] plain = JsonText.of(message).getBytes(UTF_8);
    if (plain.length > WORTH_COMPRESSING
        && requireNonNullElse(context.header("Accept-Encoding"), "").contains("gzip")) {
      context.header("Content-Encoding", "gzip").result(Wire.compress(plain));
    } else {
      context.result(plain);
    }
  }
}

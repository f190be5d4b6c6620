package jp.genba.client;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import jp.genba.sync.CourierFile;
import jp.genba.sync.EnrolmentCode;
import jp.genba.sync.FileReceipt;
import jp.genba.sync.Limits;
import jp.genba.sync.PackedChanges;
import jp.genba.sync.ShortForm;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.sync.Wire;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Streams;
import jp.genba.text.Text;
import okhttp3.ConnectionSpec;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * The protocol over HTTP. Only an answer in the protocol's own form is believed: a captive portal
 * or a proxy can say 200 or 403 too.
 */
public final class HttpLink implements Link, AutoCloseable {
  private static final MediaType JSON = MediaType.get("application/json");
  private static final MediaType BYTES = MediaType.get("application/octet-stream");
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);

  private final String url;
  private final String token;
  private final Networks networks;
  private final OkHttpClient client;

  /**
   * One client for each network. They share the settings and the connection pool of {@link
   * #client}.
   */
  private final Map<String, OkHttpClient> clients = new ConcurrentHashMap<>();

  /** Whether the last answer was short. An earlier server finds no changes in a short request. */
  private volatile boolean shortForm;

  private final AtomicReference<@Nullable PackedChanges> expected = new AtomicReference<>();

  public HttpLink(String url, String token, String fingerprint) {
    this(url, token, fingerprint, Networks.OF_HOST);
  }

  HttpLink(String url, String token, String fingerprint, Networks networks) {
    this.networks = networks;
    this.url = EnrolmentCode.checkUrl(url);
    this.token = token;
    OkHttpClient.Builder builder =
        new OkHttpClient.Builder()
            .connectTimeout(7, TimeUnit.SECONDS)
            .readTimeout(SyncClient.PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
            .writeTimeout(SyncClient.PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
            .followRedirects(false);
    if (this.url.startsWith("https:")) {
      new PinnedTrust(fingerprint).configure(builder);
    } else {
      builder.connectionSpecs(List.of(ConnectionSpec.CLEARTEXT)).proxy(Proxy.NO_PROXY);
    }
    this.client = builder.build();
  }

  JsonObject enrol(JsonObject request) {
    return call(
        to("enrol").post(RequestBody.create(request.toString(), JSON)),
        (response, body) -> {
          JsonObject answer = Wire.read(body, false);
          Json.requiredString(answer, "device");
          Json.requiredString(answer, "key");
          return answer;
        });
  }

  @Override
  public void expect(SenderState.Batch batch) {
    if (shortForm) {
      expected.set(new PackedChanges(batch.changes(), batch.refill(), batch.relayed()));
    }
  }

  private byte[] written(SyncRequest request, String mark) {
    PackedChanges packed = expected.get();
    return shortForm
            && packed != null
            && packed.areThoseOf(request)
            && expected.compareAndSet(packed, null)
        ? packed.complete(request, mark)
        : Wire.compress(ShortForm.writeRequest(request, mark, shortForm));
  }

  @Override
  public SyncAnswer exchange(SyncRequest request) {
    String mark = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return call(
        to("sync")
            .header("Content-Encoding", "gzip")
            .post(RequestBody.create(written(request, mark), JSON)),
        (response, body) -> {
          JsonObject json = Wire.read(body, false);
          SyncAnswer answer = ShortForm.readAnswer(json, request, mark);
          shortForm = ShortForm.isShort(json);
          if (!answer.tag().equals(request.tag())) {
            throw new Refusal("text.bad-member", "tag");
          }
          return answer;
        });
  }

  @Override
  public FileReceipt upload(String hash, String record, long offset, byte[] part) {
    return call(
        to("files/" + hash + "?record=" + record + "&offset=" + offset)
            .put(RequestBody.create(part, BYTES)),
        (response, body) -> FileReceipt.fromJson(Wire.read(body, false)));
  }

  @Override
  public byte[] download(String hash, long offset, int length) {
    return call(
        to("files/" + hash + "?offset=" + offset + "&length=" + length),
        (response, body) -> {
          if (!("\"" + hash + "\"").equals(response.header("ETag")) || body.length == 0) {
            throw new Refusal("text.bad-member", "ETag");
          }
          return body;
        });
  }

  @Override
  public byte[] carry(byte[] file) {
    return call(
        to("courier").post(RequestBody.create(file, BYTES)),
        (response, body) -> {
          if (!CourierFile.parse(body).isAnswer()) {
            throw new Refusal("sync.not-courier");
          }
          return body;
        });
  }

  private Request.Builder to(String path) {
    return new Request.Builder()
        .url(url + "/api/v1/" + path)
        .header("Authorization", "Bearer " + token);
  }

  /** Tries each network until one brings an answer. Every request is safe to repeat. */
  private <T> T call(Request.Builder request, BiFunction<Response, byte[], T> reader) {
    IOException cause = null;
    for (Networks.Network network : networks.inOrder(url)) {
      try (Response response = over(network).newCall(request.build()).execute()) {
        byte[] body =
            Streams.readAtMost(requireNonNull(response.body()).byteStream(), Limits.INFLATED_BYTES);
        networks.worked(url, network);
        return read(response, body, reader);
      } catch (IOException e) {
        // A refused certificate is the more useful failure to report, if another network only gave
        // no answer.
        cause = cause == null || PinnedTrust.refused(e) ? e : cause;
      }
    }
    throw LinkFailure.passing(
        PinnedTrust.refused(requireNonNull(cause))
            ? LinkFailure.UNTRUSTED
            : LinkFailure.UNREACHABLE,
        url,
        String.valueOf(cause.getMessage()));
  }

  private OkHttpClient over(Networks.Network network) {
    return clients.computeIfAbsent(
        network.name(),
        name -> {
          OkHttpClient.Builder builder =
              client
                  .newBuilder()
                  .socketFactory(new NoDelaySockets(network.sockets()))
                  .dns(network.dns());
          // The system's proxy belongs to the usual network.
          return (network.equals(Networks.USUAL) ? builder : builder.proxy(Proxy.NO_PROXY)).build();
        });
  }

  private <T> T read(
      Response response, byte @Nullable [] body, BiFunction<Response, byte[], T> reader) {
    if (body != null && response.code() != 200) {
      throw failure(response, body);
    }
    try {
      return reader.apply(response, requireNonNullElse(body, new byte[0]));
    } catch (Refusal notOurs) {
      throw LinkFailure.passing("device.not-genba", url);
    }
  }

  private LinkFailure failure(Response response, byte[] body) {
    int status = response.code();
    try {
      Text reason = Text.fromJson(Json.requiredObject(Wire.read(body, false), "error"));
      boolean lasting = status >= 400 && status < 500 && status != 408 && status != 429;
      return new LinkFailure(reason, lasting ? status : 0, retryAfter(response));
    } catch (Refusal notOurs) {
      return new LinkFailure(Text.of("device.http-status", url, status), 0, retryAfter(response));
    }
  }

  /** The header gives seconds, or a date that is read against the server's own clock. */
  private static Duration retryAfter(Response response) {
    String header = requireNonNullElse(response.header("Retry-After"), "").trim();
    Instant until = response.headers().getInstant("Retry-After");
    Duration wait = Duration.ZERO;
    if (header.matches("[0-9]{1,9}")) {
      wait = Duration.ofSeconds(Long.parseLong(header));
    } else if (until != null) {
      Instant sent = Instant.ofEpochMilli(response.receivedResponseAtMillis());
      wait =
          Duration.between(requireNonNullElse(response.headers().getInstant("Date"), sent), until);
    }
    return Collections.min(List.of(wait, LONGEST_WAIT));
  }

  /** Whether it goes over mobile data, as far as the host can tell. */
  public boolean isMetered() {
    return networks.isMetered(url);
  }

  /** Breaks off the requests that are under way, to free a narrow link. Each is safe to repeat. */
  public void breakOff() {
    client.dispatcher().cancelAll();
  }

  @Override
  public void close() {
    client.connectionPool().evictAll();
  }
}

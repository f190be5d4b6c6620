package jp.genba.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.store.Settings;
import jp.genba.store.Sql;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A replica's enrolment with one server, and its place in that server's log.
 *
 * @param prefix leads the names of its settings
 */
public record Membership(Sql sql, String prefix, String anchorTable) {
  private static final List<String> PLACE = List.of("cursor", "scope", "lastSync");
  private static final List<String> WELCOME =
      List.of("device", "key", "server", "installation", "upstream");
  private static final List<String> ADDRESS = List.of("url", "fingerprint", "token");

  /** A token that is the same each time this code is used, in case the answer is lost. */
  public static String tokenFor(EnrolmentCode code, String secret) {
    return Digests.hex(Digests.hmac(secret.getBytes(UTF_8), code.secret())).substring(0, 40);
  }

  /** Asks the server that the code names to take the request. */
  public static BiFunction<String, JsonObject, JsonObject> overHttp(EnrolmentCode code) {
    return (token, request) -> {
      try (HttpLink link = new HttpLink(code.url(), token, code.fingerprint())) {
        return link.enrol(request);
      }
    };
  }

  /** One of its settings; empty if it was never set. */
  public String text(String name) {
    return new Settings(sql).text(prefix + name);
  }

  public void set(String name, Object value) {
    new Settings(sql).set(prefix + name, value);
  }

  public boolean exists() {
    return !text("token").isEmpty();
  }

  /** The id by which the server knows this replica. */
  public String id() {
    return text("device");
  }

  public String url() {
    return text("url");
  }

  /** The office whose server it is. Null for one of format 1, which does not say. */
  public @Nullable Office server() {
    return Hokkaido.find(text("server"));
  }

  /** The server's clock at its latest answer. */
  public Optional<Instant> lastSync() {
    return new Settings(sql).time(prefix + "lastSync");
  }

  long cursor() {
    return new Settings(sql).number(prefix + "cursor");
  }

  Anchors anchors() {
    return new Anchors(sql, anchorTable);
  }

  /** Refuses while there is no enrolment. */
  Membership required() {
    if (!exists()) {
      throw new Refusal(prefix.equals("upstream.") ? "device.no-upstream" : "device.not-enrolled");
    }
    return this;
  }

  HttpLink link(@Nullable String url) {
    return new HttpLink(
        requireNonNullElse(url, required().url()), required().text("token"), text("fingerprint"));
  }

  /** Keeps what a server answered to an enrolment. The place in its log stays as it is. */
  public void join(EnrolmentCode code, String token, JsonObject welcome) {
    set("url", code.url());
    set("fingerprint", code.fingerprint());
    set("token", token);
    WELCOME.forEach(name -> set(name, requireNonNullElse(Json.string(welcome, name), "")));
  }

  /** Takes the place of the other, which ends. */
  public void takeOver(Membership other) {
    end();
    Stream.of(PLACE, WELCOME, ADDRESS)
        .flatMap(List::stream)
        .filter(name -> !other.text(name).isEmpty())
        .forEach(name -> set(name, other.text(name)));
    sql.update("INSERT INTO " + anchorTable + " SELECT * FROM " + other.anchorTable);
    other.end();
  }

  /** Forgets the server, and all that was known of its log. */
  public void end() {
    Stream.of(PLACE, WELCOME, ADDRESS)
        .flatMap(List::stream)
        .forEach(name -> new Settings(sql).remove(prefix + name));
    sql.update("DELETE FROM " + anchorTable);
  }
}

package jp.genba.server.store;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Change;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What an office's own server may write. It and the server above it both hold to this. */
public final class Authority {
  private Authority() {}

  /** Takes the record as the change's author saw it; null for a new one. */
  public static void checkServer(Office office, Change change, @Nullable FieldRecord seen) {
    if (!office.covers(change.from())) {
      throw new Refusal("exchange.other-author", Hokkaido.nameOf(change.from()));
    }
    if (seen != null && !Author.mayEdit(office, seen)) {
      throw new Refusal("exchange.not-yours");
    }
    String town =
        requireNonNullElse(
            Json.string(change.set(), "municipality"), seen == null ? "" : seen.municipality());
    if (Json.isTrue(change.set().get("accepted")) && !office.covers(town)) {
      throw new Refusal("exchange.not-yours");
    }
    checkDecision(office, change, seen);
  }

  /**
   * An observation may lie over a border. A decision may not reach beyond the office, before or
   * after.
   */
  public static void checkDecision(Office office, Change change, @Nullable FieldRecord seen) {
    RecordType type = RecordType.find(change.type());
    if (type == null || type.role() != RecordType.Role.DECISION) {
      return;
    }
    Stream.of(change.set(), seen == null ? new JsonObject() : seen.fields())
        .flatMap(Authority::officesIn)
        .filter(id -> !office.covers(id))
        .findFirst()
        .ifPresent(
            other -> {
              throw new Refusal(
                  "exchange.decides-for-other", office.name(), Hokkaido.nameOf(other));
            });
  }

  private static Stream<String> officesIn(JsonObject fields) {
    return Stream.of("municipality", "municipalities", "office")
        .map(fields::get)
        .filter(value -> value != null && !value.isJsonNull())
        .flatMap(
            value -> value instanceof JsonArray list ? list.asList().stream() : Stream.of(value))
        .map(Json::typed);
  }
}

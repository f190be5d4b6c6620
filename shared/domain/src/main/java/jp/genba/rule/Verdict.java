package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Locale;
import java.util.stream.Stream;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** A clause, how it stands, and why. */
public record Verdict(Clause clause, Outcome outcome) {
  /** How a clause stands. Only {@link #NOT_MET} rules it out. */
  public enum State {
    MET,
    PENDING,
    UNKNOWN,
    NOT_MET;

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Text label() {
      return Text.of("rule.state." + id());
    }
  }

  public State state() {
    return switch (outcome.truth()) {
      case TRUE -> clause.prompt() ? State.PENDING : State.MET;
      case UNKNOWN -> outcome.suggestive() ? State.PENDING : State.UNKNOWN;
      case FALSE -> State.NOT_MET;
    };
  }

  public JsonObject toJson(Language language) {
    JsonObject json = new JsonObject();
    json.addProperty("level", clause.level());
    json.addProperty("state", state().id());
    json.addProperty("source", clause.source());
    json.addProperty("condition", clause.condition().describe().in(language));
    json.addProperty("prompt", clause.prompt());
    json.add("observations", Json.array(outcome.used(), used -> toJson(used, language)));
    json.add(
        "missing",
        Json.array(outcome.missing().stream().map(Question::input).distinct().collect(toList())));
    json.add(
        "reasons", Json.array(outcome.reasons(), reason -> new JsonPrimitive(reason.in(language))));
    json.add("notes", Json.array(clause.notes(), note -> new JsonPrimitive(note.in(language))));
    return json;
  }

  public static JsonObject toJson(Observation observation, Language language) {
    JsonObject fields = observation.record().fields();
    JsonObject json = new JsonObject();
    json.addProperty("input", observation.input());
    Stream.of("level", "value", "finding", "sign", "reading")
        .filter(fields::has)
        .forEach(field -> json.add("value", fields.get(field)));
    json.addProperty("at", JapanTime.iso(observation.at()));
    json.addProperty("ageMinutes", observation.age().toMinutes());
    json.addProperty("stale", observation.stale());
    json.addProperty("timeDoubtful", observation.doubtful());
    json.addProperty("text", observation.shown().in(language));
    return json;
  }
}

package jp.genba.record;

import com.google.gson.JsonObject;
import java.util.stream.Stream;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/** The rules that span several fields of one record. */
final class Consistency {
  private Consistency() {}

  static void check(RecordType type, JsonObject fields) {
    if (fields.has("lat") != fields.has("lon")) {
      throw new Refusal("record.half-a-position");
    }
    if (type.isLocal() && !type.isOfficeWide() && !fields.has("municipality")) {
      throw new Refusal("record.needs-municipality");
    }
    switch (type) {
      case FINDING -> checkFinding(fields);
      case SIGNAL -> checkSignal(fields);
      case CASUALTY -> checkCasualty(fields);
      case BUILDING -> SurveyFields.check(fields);
      case DAMAGE -> checkDamage(fields);
      case WEATHER -> checkWeather(fields);
      case PLACARD -> checkPlacard(fields);
      case NO_DAMAGE -> checkLookedAt(fields);
      case TASK -> checkTask(fields);
      case TASK_REPORT -> checkTaskReport(fields);
      case INCIDENT -> checkPeriod(fields);
      default -> {}
    }
  }

  private static void checkFinding(JsonObject fields) {
    if (!fields.has("site") && !fields.has("place") && !fields.has("lat")) {
      throw new Refusal("record.finding-needs-place");
    }
  }

  private static void checkSignal(JsonObject fields) {
    Signal signal = Signal.find(Json.string(fields, "signal"));
    if (signal != null && fields.has("site") != (signal.about() == Signal.About.SITE)) {
      throw new Refusal(
          fields.has("site") ? "record.signal-has-no-site" : "record.signal-needs-site",
          signal.id());
    }
  }

  private static void checkWeather(JsonObject fields) {
    Measure measure = Measure.find(Json.string(fields, "measure"));
    if (measure != null && fields.has("river") != measure.isByRiver()) {
      throw new Refusal(
          measure.isByRiver() ? "field.needs-river" : "field.has-no-river", measure.label());
    }
  }

  private static void checkPlacard(JsonObject fields) {
    if (Stream.of("place", "lat", "previous").noneMatch(fields::has)) {
      throw new Refusal("field.placard-needs-place");
    }
  }

  private static void checkCasualty(JsonObject fields) {
    if (Json.isTrue(fields.get("disasterRelated"))
        && !"dead".equals(Json.string(fields, "condition"))) {
      throw new Refusal("record.related-is-a-death");
    }
  }

  private static void checkDamage(JsonObject fields) {
    FormRow row = FormRow.find(Json.string(fields, "item"));
    if (row != null && !row.priced() && fields.has("lossYen")) {
      throw new Refusal("record.row-has-no-amount", row.key(), row.label())
          .at(Validation.naming("lossYen", fields.get("lossYen")));
    }
  }

  private static void checkPeriod(JsonObject fields) {
    String until = Json.string(fields, "until");
    if (until != null
        && JapanTime.parse(until).isBefore(JapanTime.parse(Json.requiredString(fields, "at")))) {
      throw new Refusal("record.ends-before-start")
          .at(Validation.naming("until", fields.get("until")));
    }
  }

  private static void checkLookedAt(JsonObject fields) {
    if (Stream.of("site", "place", "lat").noneMatch(fields::has)) {
      throw new Refusal("field.no-damage-needs-place");
    }
  }

  private static void checkTask(JsonObject fields) {
    if (fields.has("gate") && !"gate".equals(Json.string(fields, "kind"))) {
      throw new Refusal("field.gate-needs-kind");
    }
  }

  private static void checkTaskReport(JsonObject fields) {
    if (fields.has("result") && !"done".equals(Json.string(fields, "state"))) {
      throw new Refusal("field.result-needs-done");
    }
  }
}

package jp.genba.web.survey;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.damage.BuildingClass;
import jp.genba.damage.LaterEstimate;
import jp.genba.office.Municipality;
import jp.genba.record.Building;
import jp.genba.record.FieldRecord;
import jp.genba.record.Names;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.record.SurveyFields;
import jp.genba.record.Validation;
import jp.genba.survey.Assessment;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import org.jspecify.annotations.Nullable;

/**
 * The answers that a survey's form holds, and what follows from them. Answers to questions that are
 * no longer on the way to the result stay in the form, and are not saved.
 *
 * @param base the house as its surveyor saw it; null for one that has no record yet
 */
record SurveyForm(
    ScreenContext context, @Nullable FieldRecord base, Map<String, List<String>> typed) {
  static final String METHOD = "method";
  static final String ON_PAPER = "paper";

  String answer(String input) {
    List<String> values = typed.getOrDefault(input, List.of());
    return values.isEmpty() ? "" : Spelling.strip(values.get(values.size() - 1));
  }

  /** The questions that these answers lead through. It ends as soon as they settle the grade. */
  List<Question> path() {
    List<Question> path = new ArrayList<>(List.of(Question.METHOD));
    if (base == null || (base.text("place") == null && Position.of(base) == null)) {
      path.add(Question.PLACE);
    }
    if (!answer(METHOD).equals(ON_PAPER)) {
      path.add(Question.HOUSE);
    }
    if (isOnPaper()) {
      path.add(Question.CERTIFIED);
    } else {
      path.add(Question.PHOTOS);
      for (Question next : measurements()) {
        if (!isSettledBy(path)) {
          path.add(next);
        }
      }
    }
    path.add(Question.RESULT);
    return path;
  }

  private List<Question> measurements() {
    return answer(METHOD).equals("quake")
        ? List.of(
            Question.COLLAPSED, Question.TILT, Question.FOUNDATION, Question.WALLS, Question.ROOF)
        : List.of(Question.COLLAPSED, Question.WATER, Question.FORCE, Question.DEPTH);
  }

  private boolean isOnPaper() {
    return answer(METHOD).equals(ON_PAPER) || !Set.of("", "detached").contains(answer("houseType"));
  }

  private boolean isSettledBy(List<Question> asked) {
    try {
      return Assessment.ofAnswers(record(answers(asked))).isSettled();
    } catch (Refusal mistyped) {
      return false;
    }
  }

  /** Refuses an answer that is missing or cannot be. */
  void check(Question question) {
    JsonObject given = read(question);
    given.asMap().values().removeIf(JsonElement::isJsonNull);
    boolean answered =
        switch (question) {
          case METHOD -> SurveyFields.METHODS.ids().contains(answer(METHOD)) || isOnPaper();
          case PLACE -> given.has("place") || given.has("lat");
          case WALLS, ROOF -> !given.isEmpty();
          case CERTIFIED -> given.has("certifiedGrade");
          case PHOTOS, RESULT -> true;
          default -> given.size() == question.fields().size();
        };
    if (!answered) {
      Text own = Text.of("survey.needs." + question.id());
      throw new Refusal(List.of(own.exists() ? own : Text.of("survey.needs.choice")));
    }
    if (question == Question.PLACE) {
      Validation.check(RecordType.BUILDING, sketch(List.of(question)).fields());
    }
    SurveyFields.check(given);
    if (question.isByDegrees() && !answer(question.soundInput()).isEmpty()) {
      for (String degree : given.keySet()) {
        if (given.get(degree).getAsBigDecimal().signum() > 0) {
          throw new Refusal("survey.sound-and-damaged", Text.of("field." + degree));
        }
      }
    }
  }

  /** One question's answers in their stored form, with null for what is left empty. */
  private JsonObject read(Question question) {
    JsonObject given = new JsonObject();
    question.fields().forEach(field -> given.addProperty(field, answer(question.input(field))));
    if (question.isByDegrees()
        && !answer(question.soundInput()).isEmpty()
        && answer(question.fields().get(0)).isEmpty()) {
      given.addProperty(question.fields().get(0), 0);
    }
    if (question == Question.PLACE) {
      Stream.of("municipality", "incident")
          .filter(field -> answer(field).isEmpty())
          .forEach(given::remove);
    }
    return Validation.parse(RecordType.BUILDING, given, new JsonObject(), Names.AS_WRITTEN);
  }

  /** The fields that these questions set. A first survey replaces all of an earlier one. */
  private JsonObject answers(List<Question> asked) {
    JsonObject fields = new JsonObject();
    if (asked.contains(Question.HOUSE)) {
      SurveyFields.ALL.forEach(field -> fields.add(field.name(), JsonNull.INSTANCE));
      fields.addProperty("survey", isOnPaper() ? null : answer(METHOD));
    }
    asked.forEach(question -> fields.asMap().putAll(read(question).asMap()));
    return fields;
  }

  /** The house as the answers to these questions would leave it. */
  FieldRecord sketch(List<Question> asked) {
    JsonObject fields = base == null ? newHouse() : base.fields().deepCopy();
    if (base == null) {
      fields.addProperty("at", JapanTime.iso(context.replica().now()));
    }
    fields.asMap().putAll(answers(asked).asMap());
    return record(fields);
  }

  private JsonObject newHouse() {
    JsonObject fields = Json.of("use", "dwelling");
    if (context.office() instanceof Municipality town) {
      fields.addProperty("municipality", town.id());
    }
    if (context.drill()) {
      fields.addProperty("drill", true);
    }
    return fields;
  }

  private FieldRecord record(JsonObject fields) {
    fields.asMap().values().removeIf(JsonElement::isJsonNull);
    return new FieldRecord(
        base == null ? "" : base.id(), RecordType.BUILDING.id(), fields, "", "", "", Map.of());
  }

  Draft draft(List<Question> asked) {
    JsonObject fields = base == null ? newHouse() : new JsonObject();
    fields.asMap().putAll(answers(asked).asMap());
    BuildingClass counted = BuildingClass.of(sketch(asked));
    // A version that does not know the survey counts the house by its estimate, so it gets one.
    if (base == null || BuildingClass.of(base) == null || hasNoEstimateOfItsOwn(base)) {
      boolean byWater =
          counted != null && counted.id().equals(new Building(sketch(asked)).flooding());
      if (Assessment.of(sketch(asked)).isSettled()) {
        fields.addProperty("grade", byWater || counted == null ? null : counted.id());
      }
    }
    return base == null
        ? Draft.of(RecordType.BUILDING, fields)
        : new Draft(base.id(), RecordType.BUILDING, fields, base.version());
  }

  /** Whether the house has only ever been judged by surveys, so that its estimate came from one. */
  private boolean hasNoEstimateOfItsOwn(FieldRecord house) {
    return context.read(ledger -> ledger.history(house.id())).changes().stream()
        .filter(LaterEstimate::setsTheEstimate)
        .allMatch(LaterEstimate::isSurvey);
  }
}

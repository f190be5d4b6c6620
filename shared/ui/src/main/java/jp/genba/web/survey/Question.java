package jp.genba.web.survey;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.record.SurveyFields;

/** The steps of the survey's form, in their order, each with the fields that it answers. */
enum Question {
  /** Its answer is a {@code survey}, or {@link SurveyForm#ON_PAPER}. */
  METHOD(List.of()),
  PLACE(List.of("municipality", "place", "lat", "lon", "accuracy", "incident")),
  HOUSE(List.of("houseType")),
  COLLAPSED(List.of("collapsed")),
  WATER(List.of("flooding")),
  FORCE(List.of("force")),
  DEPTH(List.of("depthCm")),
  TILT(SurveyFields.TILTS),
  FOUNDATION(List.of("foundationPct")),
  WALLS(SurveyFields.WALLS),
  ROOF(SurveyFields.ROOFS),
  CERTIFIED(List.of("certifiedGrade", "flooding")),
  RESULT(List.of("households", "persons", "householder", "householderAddress", "note"));

  @SuppressWarnings("ImmutableEnumChecker") // The lists are never changed.
  private final List<String> fields;

  Question(List<String> fields) {
    this.fields = fields;
  }

  static Optional<Question> find(String id) {
    return Stream.of(values()).filter(each -> each.id().equals(id)).findFirst();
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<String> fields() {
    return fields;
  }

  /** The name of a field's input. Two steps ask about the water, and each has its own buttons. */
  String input(String field) {
    return this == CERTIFIED && field.equals("flooding") ? "flooded" : field;
  }

  /** The name of the box that says that this part has no damage. */
  String soundInput() {
    return id() + "Sound";
  }

  boolean isOneTap() {
    return Set.of(METHOD, HOUSE, COLLAPSED, WATER, FORCE).contains(this);
  }

  boolean isByDegrees() {
    return this == WALLS || this == ROOF;
  }
}

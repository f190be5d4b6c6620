package jp.genba.web.survey;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import jp.genba.display.RecordWords;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.survey.Assessment;
import jp.genba.text.Text;
import jp.genba.web.entry.FormGuidance;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** What the survey asks once before it takes an answer that may be a slip. */
final class Doubts {

  /** From here, a tilt is likelier to be millimetres, since such a house would hardly stand. */
  private static final int MAYBE_MILLIMETRES = 15;

  /** More households than this seldom live in a detached house. */
  private static final int MAYBE_FLATS = 3;

  private Doubts() {}

  /** Takes the house as the answers up to this question leave it. */
  static Optional<View> about(Question question, SurveyForm form, FieldRecord house) {
    return switch (question) {
      case PLACE ->
          form.base() != null
              ? Optional.empty()
              : !form.answer("street").isEmpty()
                      && form.answer("street").equals(form.answer("place"))
                  ? warning(true, Text.of("survey.doubt.street"))
                  : sameHouse(form, house);
      case HOUSE ->
          warning(
              !"detached".equals(house.text("houseType")),
              Text.of("survey.doubt.house", house.show("houseType")));
      case DEPTH -> {
        int depth = house.number("depthCm", BigDecimal.ZERO).intValue();
        yield warning(
            Assessment.mayBeMetres(house), Text.of("survey.doubt.depth", depth, depth * 100));
      }
      case TILT ->
          warning(
              question.fields().stream()
                  .anyMatch(
                      tilt -> house.number(tilt, BigDecimal.ZERO).intValue() >= MAYBE_MILLIMETRES),
              Text.of("survey.doubt.tilt"));
      case RESULT ->
          warning(
              form.path().contains(Question.COLLAPSED)
                  && house.number("households", BigDecimal.ZERO).intValue() > MAYBE_FLATS,
              Text.of("survey.doubt.flats", house.show("households")));
      default -> Optional.empty();
    };
  }

  private static Optional<View> warning(boolean called, Text words) {
    return called ? Optional.of(Note.notice(Tone.WARNING, words)) : Optional.empty();
  }

  private static Optional<View> sameHouse(SurveyForm form, FieldRecord house) {
    List<FieldRecord> alike = FormGuidance.alike(form.context(), house);
    RecordWords words = form.context().read(RecordWords::of);
    return warning(!alike.isEmpty(), Text.of("survey.doubt.same-house"))
        .map(
            notice ->
                View.of(
                    notice,
                    Rows.of(
                        alike,
                        other ->
                            HouseList.row(
                                words,
                                other,
                                form.answer(SurveyForm.METHOD),
                                Position.of(house),
                                true))));
  }
}

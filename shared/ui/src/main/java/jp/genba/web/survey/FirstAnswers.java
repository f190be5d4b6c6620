package jp.genba.web.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.genba.placard.Placard;
import jp.genba.record.FieldRecord;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.web.http.Request;
import jp.genba.web.office.PlacardScreens;
import jp.genba.web.screen.ScreenContext;
import org.jspecify.annotations.Nullable;

/** What a survey's form starts with: from the house's record, its placard, or the house before. */
final class FirstAnswers {
  private FirstAnswers() {}

  static Map<String, List<String>> of(ScreenContext context, @Nullable FieldRecord base) {
    Request request = context.request();
    Map<String, List<String>> answers = new HashMap<>();
    if (base != null) {
      for (Question question : Question.values()) {
        question.fields().stream()
            .filter(base.fields()::has)
            .forEach(
                field ->
                    answers.put(
                        question.input(field), List.of(Json.typed(base.fields().get(field)))));
      }
      answers.put(SurveyForm.METHOD, List.of(base.text("survey", "")));
    } else if (request.has("placard")) {
      Placard placard =
          PlacardScreens.placardOf(context, context.access().record(request.text("placard")))
              .orElseThrow(() -> new Refusal("view.no-such-page"));
      placard
          .rejudge()
          .asMap()
          .forEach((field, value) -> answers.put(field, List.of(Json.typed(value))));
      answers.put(SurveyForm.METHOD, List.of("quake"));
    }
    Stream.of(SurveyForm.METHOD, "municipality", "place", "incident")
        .filter(request::has)
        .forEach(name -> answers.put(name, List.of(request.text(name))));
    answers.put("street", List.of(request.text("place")));
    return answers;
  }
}

package jp.genba.web.survey;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.record.SurveyFields;
import jp.genba.survey.Grade;
import jp.genba.text.Text;
import jp.genba.web.entry.PlaceInputs;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Box;
import jp.genba.web.view.Drawing;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Steps;
import jp.genba.web.view.View;

/** Lays out each question of the survey, with the answers that the form holds. */
record QuestionViews(SurveyForm form) {
  Steps.Step step(Question question) {
    return new Steps.Step(
        question.id(), Text.of("survey.ask." + question.id()), question.isOneTap(), body(question));
  }

  private View body(Question question) {
    return switch (question) {
      case METHOD ->
          choices(
              SurveyForm.METHOD,
              List.of("flood", "quake", SurveyForm.ON_PAPER),
              id -> Text.of("survey.method." + id));
      case PLACE -> place();
      case HOUSE ->
          choices("houseType", SurveyFields.HOUSE_TYPES.ids(), SurveyFields.HOUSE_TYPES::label);
      case PHOTOS ->
          View.of(
              explanation(question), Picker.photos(form.typed().getOrDefault("photo", List.of())));
      case COLLAPSED, FORCE -> explained(question, List.of("false", "true"));
      case WATER -> explained(question, List.of("above-floor", "below-floor"));
      case DEPTH, FOUNDATION ->
          View.of(
              explanation(question),
              number(question.fields().get(0), Text.of("survey.label." + question.id())));
      case TILT ->
          View.of(
              explanation(question),
              Box.pair(corner(1), corner(2)),
              Box.pair(corner(3), corner(4)));
      case WALLS, ROOF -> degrees(question);
      case CERTIFIED ->
          View.of(
              choices(
                  "certifiedGrade",
                  Grade.gravestFirst().stream().map(Grade::id).collect(toList()),
                  SurveyFields.GRADES::label),
              filled(Input.of(Input.Type.SELECT, question.input("flooding"), label("flooding")))
                  .<String>among(
                      List.of("above-floor", "below-floor"),
                      id -> id,
                      id -> Text.of("choice.flooding." + id))
                  .orNone(Text.of("entry.none.building.flooding")));
      case RESULT -> closing();
    };
  }

  private View explained(Question question, List<String> answers) {
    return View.of(
        explanation(question),
        choices(
            question.fields().get(0),
            answers,
            id -> Text.of("survey.answer." + question.id() + "." + id)));
  }

  private static View explanation(Question question) {
    return new Drawing(question.id()).beside(Note.of(Text.of("survey.about." + question.id())));
  }

  private View degrees(Question question) {
    return View.of(
        Note.quiet(Text.of("survey.about.shares")),
        filled(Input.tick(question.soundInput(), Text.of("survey.sound"))),
        View.each(
            question.fields(),
            field ->
                Box.card(
                    null,
                    new Drawing(field).beside(Note.of(Text.of("survey.degree." + field))),
                    number(field, Text.of("survey.label.share", label(field))))));
  }

  private View place() {
    ScreenContext context = form.context();
    List<Incident> incidents =
        context.read(Incidents::in).reaching(context.office(), context.drill());
    // Surveys go on for weeks after an incident has ended, and then no time says which it was.
    boolean evident =
        incidents.isEmpty() || incidents.stream().filter(each -> each.until() == null).count() == 1;
    return View.of(
        context.office() instanceof Bureau
            ? filled(
                    Input.office(
                        "municipality", label("municipality"), context.office().municipalities()))
                .orNone(Text.of("entry.choose"))
            : filled(Input.hidden("municipality", "")),
        filled(Input.hidden("street", "")),
        PlaceInputs.of(
            context.office(),
            field ->
                filled(
                    Input.of(
                        field.equals("place") ? Input.Type.TEXT : Input.Type.DECIMAL,
                        field,
                        label(field)))),
        filled(Input.of(Input.Type.SELECT, "incident", label("incident")))
            .among(
                Stream.concat(
                        incidents.stream().map(each -> new Input.Option(each.id(), each.label())),
                        Stream.of(new Input.Option("", Text.of("entry.no-incident"))))
                    .collect(toList()))
            .with(
                form.answer("incident").isEmpty() && !incidents.isEmpty()
                    ? incidents.get(0).id()
                    : form.answer("incident"))
            .onlyIf(!evident && form.base() == null));
  }

  private View closing() {
    return View.of(
        Box.pair(whole("households"), whole("persons")),
        Box.fold(
            Text.of("survey.householder"),
            false,
            Note.quiet(Text.of("entry.personal-note")),
            filled(Input.of(Input.Type.TEXT, "householder", label("householder"))),
            filled(Input.of(Input.Type.TEXT, "householderAddress", label("householderAddress")))),
        Box.fold(
            label("note"),
            false,
            filled(Input.of(Input.Type.PARAGRAPHS, "note", label("note")))
                .hinted(Text.of("survey.about.note"))));
  }

  private Input corner(int number) {
    return number(SurveyFields.TILTS.get(number - 1), Text.of("survey.label.corner", number));
  }

  private Input whole(String field) {
    return filled(Input.of(Input.Type.WHOLE, field, label(field)));
  }

  private Input number(String field, Text label) {
    return filled(Input.of(Input.Type.DECIMAL, field, label));
  }

  private Input choices(String name, List<String> ids, Function<String, Text> words) {
    return filled(Input.of(Input.Type.RADIO, name, Text.plain("")))
        .<String>among(ids, id -> id, words);
  }

  private Input filled(Input input) {
    return input.with(form.answer(input.name()));
  }

  private static Text label(String field) {
    return Text.of("field." + field);
  }
}

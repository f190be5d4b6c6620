package jp.genba.web.record;

import static java.util.Objects.requireNonNull;

import java.util.List;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.damage.BuildingClass;
import jp.genba.damage.LaterEstimate;
import jp.genba.record.Building;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.survey.Assessment;
import jp.genba.survey.Guideline;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** On a building's page: its grade with the arithmetic, and each step by which it was judged. */
public final class SurveyCard {
  private SurveyCard() {}

  /** Where the survey of this house begins. */
  public static String address(FieldRecord house) {
    return Url.of("/survey/house", "id", house.id());
  }

  static View beside(ScreenContext context, FieldRecord record) {
    if (!record.is(RecordType.BUILDING)) {
      return View.NONE;
    }
    boolean begun = Assessment.of(record).state() != Assessment.State.NOT_SURVEYED;
    return Box.card(
            Text.of("running.surveys"),
            View.of(result(record), laterEstimate(context, record), steps(context, record))
                .onlyIf(begun),
            Box.line(
                Action.go(Text.of(begun ? "survey.again" : "survey.this-house"), address(record))
                    .onlyIf(context.access().mayEdit(record) && !record.withdrawn()),
                Action.go(Text.of("survey.print-sheet"), Url.of("/survey/sheet", "id", record.id()))
                    .onlyIf(begun)))
        .onlyIf(begun || new Building(record).isDwelling());
  }

  /** Says so if the house was entered as worse after its survey. */
  public static View laterEstimate(ScreenContext context, FieldRecord house) {
    return LaterEstimate.of(
            house, () -> context.read(ledger -> ledger.history(house.id())).changes())
        .<View>map(
            estimate ->
                Note.notice(Tone.WARNING, Text.of("survey.later-estimate", estimate.label())))
        .orElse(View.NONE);
  }

  /** The grade, how it was reached, the row that it counts on, and the edition. */
  public static View result(FieldRecord house) {
    Assessment assessment = Assessment.of(house);
    BuildingClass counted = BuildingClass.of(house);
    Assessment first = Assessment.ofAnswers(house);
    return View.of(
        Note.banner(
            assessment.isSettled() ? Tone.INFO : Tone.PENDING,
            Text.of("view.lines", Text.of("survey.result"), assessment.label())),
        Note.of(Note.lines(assessment.arithmetic())),
        Note.quiet(Text.of("survey.first-gave", first.label(), Note.lines(first.arithmetic())))
            .onlyIf(first.isSettled() && house.text("certifiedGrade") != null),
        Note.notice(Tone.WARNING, Text.of("survey.disputed")).onlyIf(!house.conflicts().isEmpty()),
        Note.quiet(
            Note.lines(
                List.of(
                    counted == null
                        ? Text.of("survey.on-no-row")
                        : Text.of("survey.on-row", counted.label()),
                    Guideline.edition()))));
  }

  /**
   * Each change that altered the judgement: the quick estimate, the survey, and any stated grade.
   */
  public static Grid steps(ScreenContext context, FieldRecord house) {
    List<Change> changes = context.read(ledger -> ledger.history(house.id())).changes();
    Grid grid = Grid.headed();
    Text before = null;
    for (int count = 1; count <= changes.size(); count++) {
      Text now = judgement(requireNonNull(History.of(changes.subList(0, count)).record()));
      if (!now.equals(before)) {
        grid.row(RecordViews.author(changes.get(count - 1)), now);
      }
      before = now;
    }
    return grid;
  }

  private static Text judgement(FieldRecord house) {
    Assessment assessment = Assessment.of(house);
    if (assessment.state() == Assessment.State.NOT_SURVEYED) {
      BuildingClass estimate = BuildingClass.of(house);
      return Text.of(
          "survey.step.estimate",
          estimate == null ? Text.of("display.no-class") : estimate.label());
    }
    Assessment first = Assessment.ofAnswers(house);
    return house.text("certifiedGrade") == null
        ? Text.of("survey.step.first", assessment.label(), house.show("survey"))
        : Text.of(
            first.isSettled() ? "survey.step.stated-over" : "survey.step.stated",
            assessment.label(),
            first.label());
  }
}

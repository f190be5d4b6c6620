package jp.genba.web.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.genba.damage.Scope;
import jp.genba.place.DistrictReport;
import jp.genba.place.Gazetteer;
import jp.genba.record.FieldRecord;
import jp.genba.survey.Assessment;
import jp.genba.survey.Grade;
import jp.genba.survey.Guideline;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** How far the survey has come in each district, and how many houses have each grade. */
final class ProgressScreen {
  /** The houses of one district, or of all. */
  private static final class Tally {
    long reported;
    long surveyed;
    final Map<Text, Long> results = new HashMap<>();

    void add(Assessment assessment) {
      reported++;
      surveyed += assessment.isSettled() ? 1 : 0;
      results.merge(assessment.label(), 1L, Long::sum);
    }
  }

  private ProgressScreen() {}

  /** Names a district in an address, with its municipality. */
  static String districtKey(FieldRecord house, Gazetteer places) {
    return house.municipality() + " " + places.districtOf(house);
  }

  static Reply show(ScreenContext context) {
    Scope scope = context.scope().in(context.office("town"));
    Map<String, Tally> districts = new TreeMap<>();
    Tally all =
        context.read(
            records -> {
              Tally sum = new Tally();
              Gazetteer places = Gazetteer.of(records, scope.office());
              Houses.each(
                  records,
                  scope,
                  house -> {
                    Assessment assessment = Assessment.of(house);
                    sum.add(assessment);
                    districts
                        .computeIfAbsent(districtKey(house, places), key -> new Tally())
                        .add(assessment);
                  });
              return sum;
            });
    Grid progress =
        Grid.headed("place.district", "survey.reported", "survey.surveyed", "survey.waiting")
            .numeric(1, 3);
    districts.forEach(
        (key, tally) -> progress.row(cells(district(context, scope, key), tally), false));
    progress.row(cells(Text.of("damage.total"), all), true);
    Grid grades = Grid.headed("field.certifiedGrade", "form.unit.dwellings").numeric(1, 1);
    Stream.concat(
            Grade.gravestFirst().stream().map(Grade::label),
            Stream.of("no-damage", "incomplete", "not-surveyed")
                .map(state -> Text.of("grading." + state)))
        .forEach(result -> grades.row(result, all.results.getOrDefault(result, 0L)));
    boolean working = context.access().mayRecord();
    return context
        .pages()
        .page(
            Text.of("text.aside", Text.of("running.surveys"), scope.period()),
            Action.go(Text.of("survey.begin"), "/survey").primary().onlyIf(working),
            all.reported == 0
                ? Note.of(Text.of("survey.no-houses"))
                : Box.columns(
                    Box.card(
                        Text.of("survey.by-district"),
                        progress,
                        Note.quiet(Text.of("place.about-districts")),
                        Note.quiet(Text.of("survey.about.districts"))),
                    Box.card(Text.of("survey.by-grade"), grades, Note.quiet(Guideline.edition()))),
            context.hostViews().certificates(scope).onlyIf(working));
  }

  private static View district(ScreenContext context, Scope scope, String key) {
    String[] parts = key.split(" ", 2);
    Text named = DistrictReport.name(parts[0], parts[1], scope.office());
    return context.access().mayRecord()
        ? Action.link(named, Url.of("/survey", "district", key))
        : Note.inline(named);
  }

  private static List<Object> cells(Object name, Tally tally) {
    return List.of(name, tally.reported, tally.surveyed, tally.reported - tally.surveyed);
  }
}

package jp.genba.web.entry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.damage.BuildingClass;
import jp.genba.damage.Entry;
import jp.genba.flood.Plausibility;
import jp.genba.office.Hokkaido;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plans;
import jp.genba.record.Building;
import jp.genba.record.FieldRecord;
import jp.genba.record.FormRow;
import jp.genba.record.GaugeReading;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.review.Likeness;
import jp.genba.rule.Gauge;
import jp.genba.survey.Assessment;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * What a form says while it is filled in: the class, its criterion, a likely typing mistake, a
 * record nearby.
 */
public final class FormGuidance {
  private static final int LOOKED_THROUGH = 2_000;

  private FormGuidance() {}

  static View preview(FieldRecord sketch) {
    return sketch.is(RecordType.BUILDING) ? building(sketch) : View.NONE;
  }

  /** What to ask once before saving: about an unlikely level, or a record that may be the same. */
  static Optional<View> secondThought(ScreenContext context, EntryForm form) {
    FieldRecord sketch = form.sketch(context);
    if (sketch.is(RecordType.GAUGE)) {
      return form.draft(context).given().has("level")
          ? doubt(context, sketch)
              .map(reason -> Note.notice(Tone.WARNING, Text.of("entry.unlikely", reason)))
          : Optional.empty();
    }
    List<FieldRecord> alike = form.base() == null ? alike(context, sketch) : List.of();
    return alike.isEmpty()
        ? Optional.empty()
        : Optional.of(
            View.of(
                Note.notice(Tone.WARNING, Text.of("entry.maybe-the-same")),
                Rows.of(alike, RecordViews.of(context)::row)));
  }

  private static View building(FieldRecord sketch) {
    BuildingClass grade = BuildingClass.of(sketch);
    boolean dwelling = new Building(sketch).isDwelling() || new Building(sketch).use().isEmpty();
    boolean counted = dwelling || grade == BuildingClass.DESTROYED || grade == BuildingClass.HALF;
    return View.of(
        grade == null
            ? Note.notice(Tone.WARNING, Text.of("entry.no-class"))
            : Note.notice(
                Tone.INFO,
                Text.of(
                    "entry.class",
                    grade.label(),
                    requireNonNull(FormRow.find("dwelling." + grade.id())).criterion())),
        Note.quiet(Text.of("entry.survey-stands")).onlyIf(Assessment.of(sketch).isSettled()),
        Note.quiet(Text.of("entry.kept-not-counted")).onlyIf(grade != null && !counted),
        View.of(
                Note.quiet(Text.of("entry.other-row")),
                Action.go(RecordType.DAMAGE.label(), Url.of("/entry", "type", "damage")))
            .onlyIf(!dwelling));
  }

  /** Up to three records that may be of the same thing. */
  public static List<FieldRecord> alike(ScreenContext context, FieldRecord sketch) {
    Likeness likeness = new Likeness(sketch);
    if (!Entry.SOURCES.matches(sketch)
        || likeness.probes().isEmpty()
        || !context.office().covers(sketch.municipality())) {
      return List.of();
    }
    Query query =
        Query.of(RecordType.parse(sketch.type()))
            .in(Hokkaido.office(sketch.municipality()))
            .drill(sketch.drill())
            .newest(LOOKED_THROUGH);
    return context.read(records -> records.find(query)).stream()
        .filter(other -> likeness.to(new Likeness(other)) != null)
        .limit(3)
        .collect(toList());
  }

  /** The marks of the gauge that is being read, which also show the scale that it reads in. */
  static View marks(ScreenContext context, EntryForm form) {
    String id = form.type() == RecordType.GAUGE ? Json.string(form.context(), "gauge") : null;
    if (id == null) {
      return View.NONE;
    }
    Plans plans = context.read(Plans::in);
    return Stream.concat(
            context.office().municipalities().stream()
                .flatMap(town -> plans.of(town).gauges().stream()),
            Stream.of(id)
                .flatMap(
                    each ->
                        GaugeCatalogue.find(each)
                            .map(station -> Stream.of(station.gauge()))
                            .orElseGet(Stream::empty)))
        .filter(gauge -> gauge.id().equals(id) && !gauge.marks().isEmpty())
        .findFirst()
        .<View>map(
            gauge ->
                Note.quiet(
                    Text.plain(gauge.marks().stream().map(Gauge.Mark::shown).collect(toList()))))
        .orElse(View.NONE);
  }

  /** The criteria of the rows that this form can feed, one tap away. */
  static View criteria(EntryForm form) {
    String item = Json.string(form.context(), "item");
    Set<String> sections =
        switch (form.type()) {
          case CASUALTY -> Set.of("casualty");
          case BUILDING -> Set.of("dwelling", "non-dwelling");
          default -> Set.of();
        };
    Set<Text> seen = new HashSet<>();
    List<FormRow> rows =
        FormRow.all().stream()
            .filter(
                row ->
                    sections.contains(row.section())
                        || row.key().equals(item)
                        || (form.type() == RecordType.OUTAGE
                            && row.section().equals("other")
                            && !row.isItem()))
            .filter(row -> seen.add(row.criterion()))
            .collect(toList());
    return Box.fold(
            Text.of("entry.criteria"),
            rows.size() == 1,
            View.each(rows, row -> Note.of(Text.of("text.at", row.fullLabel(), row.criterion()))))
        .onlyIf(!rows.isEmpty());
  }

  private static Optional<Text> doubt(ScreenContext context, FieldRecord sketch) {
    Instant now = context.replica().now();
    return context.read(records -> PlaceStatus.concerning(sketch, records, now)).stream()
        .map(place -> Plausibility.doubt(new GaugeReading(sketch), place.advice()))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }
}

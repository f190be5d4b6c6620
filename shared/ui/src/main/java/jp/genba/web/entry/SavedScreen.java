package jp.genba.web.entry;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import jp.genba.damage.Entry;
import jp.genba.record.Building;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.survey.Assessment;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.office.PlacardScreens;
import jp.genba.web.record.RecordViews;
import jp.genba.web.record.SurveyCard;
import jp.genba.web.river.AdviceView;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.river.RiverScreens;
import jp.genba.web.river.StatusBoard;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The answer to a save: first the advice that the record bears on, then what to do next. */
public final class SavedScreen {
  /**
   * A record at least this old has its time pointed out, so that nobody takes it for a current one.
   */
  static final Duration WORTH_SAYING = Duration.ofMinutes(10);

  private SavedScreen() {}

  public static Reply show(ScreenContext context) {
    FieldRecord record = context.access().record(context.request().text("id"));
    Instant now = context.replica().now();
    List<PlaceStatus> all = context.read(records -> PlaceStatus.concerning(record, records, now));
    boolean townWide = record.subject() == null && !record.is(RecordType.FINDING);
    RecordViews views = RecordViews.of(context);
    Duration age = Duration.between(record.at(), now);
    View saved =
        View.of(
            Note.notice(Tone.GOOD, Text.of("entry.saved", views.words().title(record))),
            Note.notice(Tone.WARNING, Text.of("entry.in-future"))
                .onlyIf(
                    record.at().isAfter(now.plusSeconds(60))
                        && !context.read(Records::isTimeGuessed)),
            Note.notice(
                    Tone.WARNING, Text.of("entry.dated-earlier", record.at(), JapanTime.ago(age)))
                .onlyIf(age.compareTo(WORTH_SAYING) > 0 && !record.timeDoubtful()),
            SurveyCard.laterEstimate(context, record),
            context.read(records -> RiverScreens.outdated(records, context.office())));
    if (townWide || all.isEmpty() || !record.isObservation()) {
      // A warning is answered like a reading: in full for its own hazard, and in a line for the
      // rest.
      Optional<PlaceStatus> hazard =
          all.stream().filter(place -> place.advice().hazard() != null).findFirst();
      List<PlaceStatus> others =
          all.stream()
              .filter(place -> townWide && !hazard.equals(Optional.of(place)))
              .collect(toList());
      StatusBoard board = new StatusBoard(context, others, List.of(), views.words().plans());
      return context
          .pages()
          .page(
              Text.of("entry.saved-title"),
              hazard.map(place -> advice(new AdviceView(context, place), saved)).orElse(saved),
              board.pressing(board::row),
              Live.later("/pressing"),
              Rows.of(views.row(record)),
              PlacardScreens.beside(context, record),
              next(record));
    }
    return context
        .pages()
        .page(
            Text.of("entry.saved-title"),
            View.each(
                all,
                place ->
                    advice(
                        new AdviceView(context, place),
                        place.equals(all.get(0)) ? saved : View.NONE)),
            Rows.of(views.row(record)),
            next(record));
  }

  private static View advice(AdviceView view, View saved) {
    PlaceStatus place = view.place();
    return View.of(
        view.banner(),
        saved,
        View.each(
            place.advice().gauges(),
            gauge ->
                View.of(
                    gauge
                        .outlook()
                        .<View>map(
                            outlook ->
                                Note.of(Note.lines(List.of(PlaceStatus.reading(gauge), outlook))))
                        .orElse(View.NONE),
                    AdviceView.marks(place.advice(), gauge.gauge())
                        .onlyIf(
                            place.advice().standard() != null
                                || place.advice().caveat(gauge.gauge()).isPresent()))),
        View.each(
            place.advice().gauges(),
            gauge ->
                Note.notice(Tone.WARNING, PlaceStatus.reading(gauge)).onlyIf(gauge.isDisputed())),
        view.orders(),
        view.questions(),
        view.grounds(),
        view.districtsAndCalls().onlyIf(place.advice().isGrave()),
        Action.go(
                Text.of(place.advice().hazard() == null ? "entry.see-site" : "entry.see-hazard"),
                place.address())
            .onlyIf(view.context().office().covers(place.town().id())));
  }

  private static View next(FieldRecord record) {
    boolean dwelling = record.is(RecordType.BUILDING) && new Building(record).isDwelling();
    String shop =
        Url.of(
            "/entry",
            "type",
            "damage",
            "item",
            "business.commerce",
            "place",
            record.text("place"),
            "lat",
            record.number("lat"),
            "lon",
            record.number("lon"),
            "accuracy",
            record.number("accuracy"),
            "municipality",
            record.municipality(),
            "incident",
            record.text("incident"));
    return View.of(
        Action.go(
                Text.of("entry.another", record.typeLabel()),
                Url.of("/entry", "type", record.type()))
            .primary()
            .onlyIf(Entry.SOURCES.matches(record)),
        Action.go(Text.of("survey.this-house"), SurveyCard.address(record))
            .onlyIf(dwelling && !Assessment.of(record).isSettled()),
        Action.go(Text.of("entry.also-a-shop"), shop).onlyIf(dwelling));
  }
}

package jp.genba.server.console.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.change.Ledger;
import jp.genba.damage.Merges;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.record.FieldRecord;
import jp.genba.record.Records;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.report.LiveReport;
import jp.genba.server.review.MergeLoss;
import jp.genba.server.review.PairFinder;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.record.SurveyCard;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Everything that awaits review, each settled by one click. */
public final class ReviewScreen {
  private static final int MOST_SHOWN = 10;

  private final ConsoleContext context;
  private final RecordViews views;

  private ReviewScreen(ConsoleContext context) {
    this.context = context;
    this.views = RecordViews.of(context);
  }

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/review", Permission.READING, context -> new ReviewScreen(context).page());
    routes.post("/review/apart", Permission.WORKING, ApartReview::decide);
    routes.post("/review/first-day", Permission.WORKING, ReviewScreen::takeTheFirstDay);
    DuplicateReview.addTo(routes);
  }

  public static int waiting(ReviewBacklog backlog, LiveReport live) {
    return live.openConflicts()
        + backlog.madeApart().count()
        + live.similarAreas()
        + live.betweenIncidents()
        + backlog.situationBetweenIncidents().size()
        + live.worseSinceTheSurvey()
        + live.beforeTheStart()
        + backlog.similarShelters().size()
        + backlog.openPairs()
        + backlog.doubtfulTimes().size()
        + backlog.fromOverTheBorder().size();
  }

  private Reply page() {
    PairFinder.catchUpIfNear(context.wholeDatabase());
    return context
        .database()
        .read(
            transaction -> {
              ReviewBacklog backlog = new ReviewBacklog(transaction, context.scope());
              long unchecked = PairFinder.unchecked(transaction);
              List<View> sections = sections(backlog);
              return context
                  .pages()
                  .page(
                      Text.of("console.tab.review"),
                      Note.notice(Tone.GOOD, Text.of("reviewing.nothing"))
                          .onlyIf(unchecked == 0 && sections.stream().allMatch(View.NONE::equals)),
                      Note.notice(Tone.INFO, Text.of("report.unchecked", unchecked))
                          .onlyIf(unchecked > 0),
                      View.of(sections),
                      merged(backlog));
            });
  }

  private List<View> sections(ReviewBacklog backlog) {
    DuplicateReview duplicates = new DuplicateReview(context, views);
    return List.of(
        new ApartReview(context, views).all(backlog.madeApart()),
        section(
            "conflicts",
            backlog.conflicts(),
            record -> View.of(Rows.of(views.row(record)), views.conflicts(record))),
        section(
            "pairs",
            backlog.openPairs(),
            MOST_SHOWN,
            View.each(backlog.pairs(MOST_SHOWN), duplicates::pair)),
        section("areas", backlog.similarAreas(), duplicates::areas),
        section("shelters", backlog.similarShelters(), duplicates::areas),
        section("times", backlog.doubtfulTimes(), this::doubtfulTime),
        betweenIncidents(
            Stream.concat(
                    backlog.betweenIncidents().stream(),
                    backlog.situationBetweenIncidents().stream())
                .toList(),
            backlog.transaction()),
        beforeTheStart(backlog.beforeTheStart()),
        section("worse", backlog.worseSinceTheSurvey(), this::worseSinceTheSurvey),
        section("border", backlog.fromOverTheBorder(), this::fromOverTheBorder));
  }

  private static <T> View section(String key, List<T> all, Function<T, View> item) {
    return section(
        key, all.size(), MOST_SHOWN, View.each(all.stream().limit(MOST_SHOWN).toList(), item));
  }

  private static View section(String key, int count, int shown, View items) {
    return Box.card(
            Text.of("reviewing." + key, count),
            Note.quiet(Text.of("reviewing." + key + "-about")),
            items,
            Note.quiet(Text.of("reviewing.more", count - shown)).onlyIf(count > shown))
        .onlyIf(count > 0);
  }

  private View fromOverTheBorder(FieldRecord record) {
    return withButtons(
        record, RecordViews.setter(Text.of("reviewing.accept"), record, "accepted", "true"));
  }

  private View merged(ReviewBacklog backlog) {
    List<FieldRecord> merged = new ArrayList<>(backlog.merged());
    Collections.reverse(merged);
    return Box.fold(
            Text.of("reviewing.merged", merged.size()),
            false,
            View.each(
                merged.stream().limit(MOST_SHOWN * 2).toList(),
                record -> merged(record, backlog.transaction())),
            Note.cut(MOST_SHOWN * 2, merged.size()))
        .onlyIf(!merged.isEmpty());
  }

  private View merged(FieldRecord record, Ledger records) {
    FieldRecord kept = records.get(record.text("duplicateOf", ""));
    List<Text> lost =
        kept == null || !Merges.isCovered(record, records)
            ? List.of()
            : MergeLoss.of(kept, record, records).reasons();
    return withButtons(
        record,
        Note.notice(Tone.WARNING, Text.of("reviewing.lowered", lost)).onlyIf(!lost.isEmpty()),
        RecordViews.setter(Text.of("records.unmerge"), record, "duplicateOf", ""));
  }

  private View beforeTheStart(List<FieldRecord> records) {
    Text all = Text.of("reviewing.count-in", records.size(), context.scope().period());
    return section(
        "first-day",
        records.size(),
        MOST_SHOWN,
        View.of(
            Rows.of(records.stream().limit(MOST_SHOWN).toList(), views::row),
            Box.line(
                    Action.post(
                            all,
                            Url.of(
                                ChosenScope.address("/review/first-day", context.scope()),
                                "seen",
                                records.size()))
                        .asking(all))
                .onlyIf(records.stream().allMatch(context.access()::mayEdit))));
  }

  private static Reply takeTheFirstDay(ConsoleContext context) {
    Scope scope = context.scope();
    context
        .database()
        .write(
            Audit.Action.REVIEWED,
            (transaction, recorder) -> {
              List<FieldRecord> records = new ReviewBacklog(transaction, scope).beforeTheStart();
              if (records.isEmpty() || records.size() != context.request().number("seen")) {
                throw new Refusal("records.changed-meanwhile");
              }
              String incident = requireNonNull(scope.incident()).id();
              records.forEach(
                  record ->
                      recorder.edit(
                          context.access().own(record).id(), Json.of("incident", incident)));
              return incident;
            });
    return Reply.refresh();
  }

  private View worseSinceTheSurvey(FieldRecord house) {
    return withButtons(
        house,
        Action.go(Text.of("survey.again"), SurveyCard.address(house)),
        Action.go(
            Text.of("reviewing.correct-estimate"),
            Url.of("/entry", "id", house.id(), "then", "/review")));
  }

  private View doubtfulTime(FieldRecord record) {
    return withButtons(
        record,
        RecordViews.setter(Text.of("records.confirm-time"), record, "timeDoubtful", ""),
        Action.go(
            Text.of("reviewing.correct-time"),
            Url.of("/entry", "id", record.id(), "then", "/review")));
  }

  private View betweenIncidents(List<String> ids, Records records) {
    List<FieldRecord> listed =
        ids.stream().limit(MOST_SHOWN * 3).map(id -> requireNonNull(records.get(id))).toList();
    View all =
        Box.line(
            View.each(views.words().incidents().all(), incident -> settleAll(listed, incident)));
    return section(
        "incidents",
        ids.size(),
        listed.size(),
        View.of(all, View.each(listed, this::betweenIncidents)));
  }

  /** Offered only where each record has a button of its own for that incident. */
  private View settleAll(List<FieldRecord> listed, Incident incident) {
    String address = Url.of("/record/set", "field", "incident", "value", incident.id());
    for (FieldRecord record : listed) {
      if (!context.access().mayEdit(record)
          || !views.words().incidents().covering(record).contains(incident)) {
        return View.NONE;
      }
      address = Url.of(address, "id", record.id());
    }
    List<Text> towns =
        listed.stream().map(record -> record.show("municipality")).distinct().toList();
    Text all = Text.of("reviewing.all-listed", listed.size(), incident.label());
    Text label = towns.size() > 1 ? Text.of("text.aside", all, towns) : all;
    return Action.post(label, address).asking(label).onlyIf(listed.size() > 1);
  }

  private View betweenIncidents(FieldRecord record) {
    List<Incident> covering = views.words().incidents().covering(record);
    return withButtons(
        record,
        View.each(
            covering,
            incident -> RecordViews.setter(incident.label(), record, "incident", incident.id())),
        RecordViews.setter(Text.of("reviewing.no-incident"), record, "incident", "")
            .onlyIf(covering.isEmpty()));
  }

  private View withButtons(FieldRecord record, View... buttons) {
    return View.of(
        Rows.of(views.row(record)), Box.line(buttons).onlyIf(context.access().mayEdit(record)));
  }
}

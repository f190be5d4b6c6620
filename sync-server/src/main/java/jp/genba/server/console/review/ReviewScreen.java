package jp.genba.server.console.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.damage.Merges;
import jp.genba.incident.Incident;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Records;
import jp.genba.review.Likeness;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.report.LiveReport;
import jp.genba.server.review.DuplicateDecisions;
import jp.genba.server.review.MergeLoss;
import jp.genba.server.review.Pair;
import jp.genba.server.review.PairFinder;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.record.SurveyCard;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.MapView;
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
    routes.post("/review/merge", Permission.WORKING, ReviewScreen::merge);
    routes.post(
        "/review/dismiss",
        Permission.WORKING,
        context ->
            decide(
                context,
                decisions -> decisions.dismiss(own(context, "one"), own(context, "other"))));
    routes.post("/review/apart", Permission.WORKING, ApartReview::decide);
    routes.post("/review/areas", Permission.WORKING, ReviewScreen::decideAreas);
  }

  public static int waiting(ReviewBacklog backlog, LiveReport live) {
    return live.openConflicts()
        + backlog.madeApart().count()
        + live.similarAreas()
        + live.betweenIncidents()
        + backlog.situationBetweenIncidents().size()
        + backlog.worseSinceTheSurvey().size()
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
              List<FieldRecord> merged = new ArrayList<>(backlog.merged());
              Collections.reverse(merged);
              LiveReport live = LiveReport.of(transaction, context.scope());
              return context
                  .pages()
                  .page(
                      Text.of("console.tab.review"),
                      Note.notice(Tone.GOOD, Text.of("reviewing.nothing"))
                          .onlyIf(live.unchecked() == 0 && waiting(backlog, live) == 0),
                      Note.notice(Tone.INFO, Text.of("report.unchecked", live.unchecked()))
                          .onlyIf(live.unchecked() > 0),
                      new ApartReview(context, views).all(backlog.madeApart()),
                      section(
                          "conflicts",
                          backlog.conflicts(),
                          record -> View.of(Rows.of(views.row(record)), views.conflicts(record))),
                      section(
                          "pairs",
                          backlog.openPairs(),
                          MOST_SHOWN,
                          View.each(backlog.pairs(MOST_SHOWN), this::pair)),
                      section("areas", backlog.similarAreas(), this::areas),
                      section("times", backlog.doubtfulTimes(), this::doubtfulTime),
                      betweenIncidents(
                          Stream.concat(
                                  backlog.betweenIncidents().stream(),
                                  backlog.situationBetweenIncidents().stream())
                              .toList(),
                          transaction),
                      section("worse", backlog.worseSinceTheSurvey(), this::worseSinceTheSurvey),
                      section(
                          "border",
                          backlog.fromOverTheBorder(),
                          record ->
                              withButtons(
                                  record,
                                  RecordViews.setter(
                                      Text.of("reviewing.accept"), record, "accepted", "true"))),
                      Box.fold(
                              Text.of("reviewing.merged", merged.size()),
                              false,
                              View.each(
                                  merged.stream().limit(MOST_SHOWN * 2).toList(),
                                  record -> merged(record, transaction)),
                              Note.cut(MOST_SHOWN * 2, merged.size()))
                          .onlyIf(!merged.isEmpty()));
            });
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

  private View pair(Pair pair) {
    Position position =
        Optional.ofNullable(Position.of(pair.one())).orElse(Position.of(pair.other()));
    return View.of(
        Note.heading(pair.reason().label()),
        Box.columns(
            side(pair.one(), pair.other()),
            side(pair.other(), pair.one()),
            position == null
                ? View.NONE
                : new MapView(
                    position,
                    17,
                    Url.of("/map/points", "id", pair.one().id(), "id", pair.other().id()),
                    false,
                    false)),
        Action.post(
                Text.of(
                    pair.reason() == Likeness.Reason.READING
                        ? "reviewing.keep-both"
                        : "reviewing.different"),
                Url.of("/review/dismiss", "one", pair.one().id(), "other", pair.other().id()))
            .onlyIf(
                context.access().mayEdit(pair.one()) && context.access().mayEdit(pair.other())));
  }

  private View side(FieldRecord record, FieldRecord other) {
    return Box.card(
        views.words().title(record),
        Action.link(Text.of("reviewing.recorded-by", record.by()), Url.record(record.id())),
        views.details(record),
        views.photos(record),
        keeping(record, other)
            .onlyIf(context.access().mayEdit(record) && context.access().mayEdit(other)));
  }

  /** One button where nothing is lost. Otherwise the loss is shown, and staff say what to do. */
  private View keeping(FieldRecord keep, FieldRecord drop) {
    MergeLoss loss = context.read(records -> MergeLoss.of(keep, drop, records));
    String address = Url.of("/review/merge", "one", keep.id(), "other", drop.id());
    if (loss.reasons().isEmpty()) {
      return Action.post(Text.of("reviewing.keep-this"), address).primary();
    }
    Text lowers = Text.of("reviewing.lowers", Note.lines(loss.reasons()));
    return View.of(
        Note.notice(Tone.WARNING, lowers),
        Action.post(Text.of("reviewing.keep-and-carry"), Url.of(address, "graver", "carry"))
            .primary()
            .onlyIf(!loss.graver().isEmpty()),
        Action.post(
                Text.of("reviewing.keep-and-lower"),
                Url.of(address, "graver", "drop", "seen", keep.version() + "/" + drop.version()))
            .asking(lowers));
  }

  private static Reply merge(ConsoleContext context) {
    Request request = context.request();
    return decide(
        context,
        decisions -> {
          FieldRecord keep = own(context, "one");
          FieldRecord drop = own(context, "other");
          // Consent to a loss holds only for the records as they were shown.
          boolean givenUp = request.text("graver").equals("drop");
          if (givenUp && !request.text("seen").equals(keep.version() + "/" + drop.version())) {
            throw new Refusal("records.changed-meanwhile");
          }
          decisions.merge(
              keep,
              drop,
              givenUp
                  ? DuplicateDecisions.Graver.GIVEN_UP
                  : request.text("graver").equals("carry")
                      ? DuplicateDecisions.Graver.CARRIED_OVER
                      : DuplicateDecisions.Graver.UNASKED);
        });
  }

  private View merged(FieldRecord record, Records records) {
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

  private View areas(ReviewBacklog.AreaPair pair) {
    String address =
        Url.of(
            "/review/areas",
            "town",
            pair.town().id(),
            "name",
            pair.name(),
            "variant",
            pair.variant());
    return Box.line(
        Note.inline(
            Text.of("reviewing.two-areas", pair.town().name(), pair.name(), pair.variant())),
        View.of(
                Action.post(
                        Text.of("reviewing.one-area", pair.name()), Url.of(address, "same", true))
                    .asking(Text.of("reviewing.sure-of-one-area", pair.name(), pair.variant())),
                Action.post(Text.of("reviewing.different"), address))
            .onlyIf(context.access().mayRecord()));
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
    Text label = Text.of("reviewing.all-listed", listed.size(), incident.label());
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

  private static FieldRecord own(ConsoleContext context, String parameter) {
    return context.access().own(context.access().record(context.request().text(parameter)));
  }

  private static Reply decideAreas(ConsoleContext context) {
    Request request = context.request();
    ReviewBacklog.AreaPair pair =
        new ReviewBacklog.AreaPair(
            Hokkaido.municipality(context.office("town").id()),
            request.text("name"),
            request.text("variant"));
    boolean drill = context.drill();
    return decide(
        context,
        decisions -> {
          if (request.has("same")) {
            decisions.mergeAreas(pair, drill);
          } else {
            decisions.dismissAreas(pair, drill);
          }
        });
  }

  private static Reply decide(ConsoleContext context, Consumer<DuplicateDecisions> decision) {
    context
        .database()
        .write(
            Audit.Action.REVIEWED,
            (transaction, recorder) -> {
              decision.accept(new DuplicateDecisions(recorder));
              return context.request().has("other")
                  ? context.request().text("other")
                  : Refusal.quote(context.request().text("variant"));
            });
    return Reply.refresh();
  }
}

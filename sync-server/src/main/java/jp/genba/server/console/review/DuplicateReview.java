package jp.genba.server.console.review;

import java.util.Optional;
import java.util.function.Consumer;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.review.Likeness;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.review.AreaPair;
import jp.genba.server.review.DuplicateDecisions;
import jp.genba.server.review.MergeLoss;
import jp.genba.server.review.Pair;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.MapView;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * Two records, or two names of an area or a shelter, that may be one: side by side, and what staff
 * decide.
 */
record DuplicateReview(ConsoleContext context, RecordViews views) {
  static void addTo(Routes<ConsoleContext> routes) {
    routes.post("/review/merge", Permission.WORKING, DuplicateReview::merge);
    routes.post(
        "/review/dismiss",
        Permission.WORKING,
        context ->
            decide(
                context,
                decisions -> decisions.dismiss(own(context, "one"), own(context, "other"))));
    routes.post("/review/areas", Permission.WORKING, DuplicateReview::decideAreas);
  }

  View pair(Pair pair) {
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

  View areas(AreaPair pair) {
    String address =
        Url.of(
            "/review/areas",
            "town",
            pair.town().id(),
            "name",
            pair.name(),
            "variant",
            pair.variant(),
            "shelter",
            pair.kind() == AreaPair.Kind.SHELTER ? true : null);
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

  private static FieldRecord own(ConsoleContext context, String parameter) {
    return context.access().own(context.access().record(context.request().text(parameter)));
  }

  private static Reply decideAreas(ConsoleContext context) {
    Request request = context.request();
    AreaPair pair =
        new AreaPair(
            request.has("shelter") ? AreaPair.Kind.SHELTER : AreaPair.Kind.OUTAGE,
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

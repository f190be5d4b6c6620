package jp.genba.server.console.review;

import java.util.List;
import java.util.stream.Stream;
import jp.genba.damage.Scope;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Plan;
import jp.genba.plan.PlanReader;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.plan.PlanDifference;
import jp.genba.server.report.Submission;
import jp.genba.server.review.ClashDecisions;
import jp.genba.server.review.MadeApart;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** On the review page: what was decided on both sides while two servers were apart. */
final class ApartReview {
  private final ConsoleContext context;
  private final RecordViews views;

  ApartReview(ConsoleContext context, RecordViews views) {
    this.context = context;
    this.views = views;
  }

  View all(MadeApart apart) {
    List<MadeApart.Clash> clashes = apart.all();
    List<FieldRecord> disputed = apart.incidentsInConflict();
    return Box.card(
            Text.of("apart.title", clashes.size() + disputed.size()),
            View.each(clashes, this::clash),
            View.each(
                disputed,
                incident ->
                    View.of(
                        views.conflicts(incident),
                        Action.go(
                            Text.of("apart.save-incident", incident.show("title")),
                            "/admin/incidents"))))
        .onlyIf(clashes.size() + disputed.size() > 0);
  }

  private View clash(MadeApart.Clash clash) {
    String type = clash.type().id();
    boolean mayDecide = mayDecide(context, clash);
    return View.of(
        Note.heading(
            Text.of("apart." + type, Hokkaido.nameOf(owner(clash.other())), clash.districts())),
        Note.of(
            Text.of(
                clash.other().text("duplicateOf") == null
                    ? "apart." + type + "-about"
                    : "apart.both-ways")),
        Box.columns(
            side(clash, clash.standing(), mayDecide), side(clash, clash.other(), mayDecide)),
        clash.type() == RecordType.PLAN ? difference(clash) : View.NONE,
        Box.line(
                Action.post(
                        Text.of("apart.merge", clash.standing().show("title")),
                        address(clash, "merge"))
                    .primary()
                    .onlyIf(clash.type() == RecordType.INCIDENT),
                Action.post(
                    Text.of(
                        "apart.keep-"
                            + (clash.type() == RecordType.INCIDENT ? "incidents" : "reports")),
                    address(clash, "keep")))
            .onlyIf(mayDecide && !isChosenBetween(clash)));
  }

  private static boolean isChosenBetween(MadeApart.Clash clash) {
    return clash.type() == RecordType.ORDER || clash.type() == RecordType.PLAN;
  }

  private View side(MadeApart.Clash clash, FieldRecord record, boolean mayDecide) {
    Text title =
        clash.type() == RecordType.SUBMISSION
            ? new Submission(record).label()
            : views.words().title(record);
    Text server =
        Hokkaido.nameOf(
            record.text(
                "madeOn",
                Hokkaido.municipality(
                        record.municipalities().stream()
                            .findFirst()
                            .orElse(context.office().codes().get(0)))
                    .bureau()
                    .id()));
    return Box.card(
        title,
        Box.line(Note.badge(Tone.INFO, Text.of("records.standing")))
            .onlyIf(isChosenBetween(clash) && record.equals(clash.standing())),
        Note.of(
            Text.of(
                clash.type() == RecordType.INCIDENT ? "apart.began" : "apart.made",
                record.at(),
                record.by(),
                server)),
        Action.link(Text.of("records.open"), context.hostViews().addressOf(record))
            .onlyIf(clash.type() != RecordType.PLAN),
        Action.post(Text.of("apart.choose"), address(clash, record.id()))
            .asking(Text.of("apart.sure", title))
            .onlyIf(mayDecide && isChosenBetween(clash)));
  }

  private static View difference(MadeApart.Clash clash) {
    try {
      Plan standing = PlanReader.read("plan", clash.standing().text("yaml", ""));
      return Box.fold(
          Text.of("apart.difference"),
          true,
          View.each(
              PlanDifference.between(
                  standing, PlanReader.read("plan", clash.other().text("yaml", ""))),
              part -> View.of(Note.heading(part.title()), Note.of(Note.lines(part.lines())))));
    } catch (Refusal ofALaterVersion) {
      return Note.notice(Tone.WARNING, ofALaterVersion.text());
    }
  }

  private static String owner(FieldRecord record) {
    return record.text("office", Owners.of(record));
  }

  private static boolean mayDecide(ConsoleContext context, MadeApart.Clash clash) {
    FieldRecord other = clash.other();
    return context.access().mayRecord()
        && (clash.type() == RecordType.INCIDENT
            ? other.municipalities().stream().allMatch(context.account()::covers)
            : context.account().covers(owner(other)));
  }

  private static String address(MadeApart.Clash clash, String answer) {
    return Url.of(
        "/review/apart",
        "one",
        clash.standing().id(),
        "other",
        clash.other().id(),
        "answer",
        answer);
  }

  static Reply decide(ConsoleContext context) {
    Request request = context.request();
    Scope scope = context.scope();
    context
        .database()
        .write(
            Audit.Action.REVIEWED,
            (transaction, recorder) -> {
              MadeApart.Clash clash =
                  new MadeApart(transaction, scope.office(), scope.drill())
                      .all().stream()
                          .filter(
                              each ->
                                  each.standing().id().equals(request.text("one"))
                                      && each.other().id().equals(request.text("other")))
                          .findFirst()
                          .orElseThrow(() -> new Refusal("records.changed-meanwhile"));
              if (!mayDecide(context, clash)) {
                throw new Denied(403, "access.not-allowed");
              }
              settle(clash, request.text("answer"), new ClashDecisions(recorder));
              return clash.other().id();
            });
    return Reply.refresh();
  }

  private static void settle(MadeApart.Clash clash, String answer, ClashDecisions decisions) {
    if (isChosenBetween(clash)) {
      decisions.choose(
          clash,
          Stream.of(clash.standing(), clash.other())
              .filter(each -> each.id().equals(answer))
              .findFirst()
              .orElseThrow(() -> new Refusal("text.bad-member", "answer")));
    } else if (clash.type() == RecordType.INCIDENT && answer.equals("merge")) {
      decisions.merge(clash);
    } else {
      decisions.keepBoth(clash);
    }
  }
}

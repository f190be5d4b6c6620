package jp.genba.server.console.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.damage.Scope;
import jp.genba.record.Amount;
import jp.genba.record.Words;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.paper.DamageForm;
import jp.genba.server.paper.DamagePapers;
import jp.genba.server.paper.PrintPage;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.ReportSnapshot;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.server.store.ReportSeries;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.report.ReportGrid;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * Previewing and submitting a damage report. The form carries the figures that it showed, signed,
 * so what is frozen is exactly what the submitter saw; a record that arrives meanwhile is a
 * difference.
 */
public final class SubmitScreens {
  private static final int MOST_TYPED = 999_999;

  private SubmitScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/submit", Permission.WORKING, SubmitScreens::preview);
    routes.post("/submit", Permission.WORKING, SubmitScreens::submit);
  }

  private static String form(ConsoleContext context) {
    String form = context.request().text("form");
    if (!ReportSeries.DAMAGE.forms().contains(form)) {
      throw new Denied(404, "view.no-such-page");
    }
    return form;
  }

  private static Reply preview(ConsoleContext context) {
    Scope scope = context.townScope();
    String form = form(context);
    Text kind = Text.of("choice.form." + form);
    LiveReport live = LiveReport.of(context.wholeDatabase(), scope);
    Submissions submissions = context.read(records -> Submissions.of(records, scope));
    ReportSnapshot whole =
        context
            .database()
            .read(transaction -> ReportSnapshot.of(live.report(), transaction, transaction.now()));
    Map<String, String> earlier =
        submissions.latest(scope.office()).map(last -> last.snapshot().words()).orElse(Map.of());
    ReportSnapshot snapshot = form.equals(Submission.FLASH) ? whole.countsOnly() : whole;
    List<Text> open = new ArrayList<>(live.warnings());
    open.addAll(live.report().total().caveats());
    String address = Url.of(ChosenScope.address("/submit", scope), "form", form);
    return context
        .pages()
        .page(
            Text.of("reports.submitting", scope.office().name(), kind),
            Box.card(
                    Text.of("reports.before"),
                    View.each(open, each -> Note.notice(Tone.WARNING, each)),
                    Action.go(Text.of("reports.to-review"), ChosenScope.address("/review", scope))
                        .onlyIf(!live.warnings().isEmpty()))
                .onlyIf(!open.isEmpty()),
            Box.card(
                Text.of("reports.figures"),
                ReportGrid.of(snapshot.report(), false),
                ReportScreens.differences(submissions, scope.office(), live.report().total())),
            Box.fold(
                Text.of("reports.see-form"),
                false,
                Box.scrolling(
                    new PrintPage(kind, DamagePapers.of(snapshot, Text.of("paper.draft"), null)))),
            Box.card(
                null,
                Form.post(
                    address,
                    Text.of("reports.submit", kind),
                    signed(context, address, snapshot.toJson()),
                    View.each(
                        ReportSnapshot.BOXES,
                        box ->
                            Input.of(
                                    box.equals("remarks") ? Input.Type.PARAGRAPHS : Input.Type.TEXT,
                                    box,
                                    DamageForm.label(box))
                                .with(earlier.getOrDefault(box, snapshot.word(box)))),
                    number(context, submissions, ReportSeries.DAMAGE))));
  }

  private static Reply submit(ConsoleContext context) {
    String form = form(context);
    Map<String, String> typed = new HashMap<>();
    ReportSnapshot.BOXES.forEach(
        box ->
            typed.put(
                box,
                Words.PARAGRAPHS
                    .parse(new JsonPrimitive(context.request().text(box)))
                    .getAsString()));
    return freeze(context, form, ReportSnapshot.fromJson(shown(context)).with(typed).toJson());
  }

  /** Carries what a form showed to the address that it posts to. */
  static View signed(ConsoleContext context, String address, JsonObject content) {
    return View.of(
        Input.hidden("shown", content.toString()),
        Input.hidden("signature", signature(context, address, content.toString())));
  }

  static JsonObject shown(ConsoleContext context) {
    Request request = context.request();
    if (!MessageDigest.isEqual(
        signature(context, request.address(), request.text("shown")).getBytes(UTF_8),
        request.text("signature").getBytes(UTF_8))) {
      throw new Refusal("access.stale-page");
    }
    return Json.object(request.text("shown"));
  }

  private static String signature(ConsoleContext context, String address, String content) {
    return context
        .database()
        .read(transaction -> transaction.sign("shown " + address + " " + content));
  }

  /** The next number, which the submitter must type after a restore. */
  static View number(ConsoleContext context, Submissions submissions, ReportSeries series) {
    if (submissions.scope().incident() == null) {
      throw new Refusal("report.needs-incident");
    }
    int next = submissions.nextNumber(submissions.scope().office(), series);
    return context.database().read(transaction -> submissions.needsConfirming(transaction, series))
        ? View.of(
            Note.notice(Tone.WARNING, Text.of("reports.confirm-number", next)),
            Input.of(Input.Type.WHOLE, "number", Text.of("field.number")))
        : View.of(
            Note.of(Text.of("reports.will-be", next)),
            Input.hidden("number", String.valueOf(next)));
  }

  static Reply freeze(ConsoleContext context, String form, JsonObject content) {
    Scope scope = context.townScope();
    if (!context.request().has("number")) {
      throw new Refusal("entry.instead.record.required", Text.of("field.number"));
    }
    int number =
        typed(
            context.request().text("number").replaceFirst("^第", ""), Text.of("field.number"), "報");
    String id =
        context
            .database()
            .write(
                Audit.Action.SUBMITTED,
                (transaction, recorder) ->
                    context
                        .access()
                        .own(
                            Submissions.of(transaction, scope)
                                .submit(transaction, recorder, form, number, content)
                                .record())
                        .id());
    return context.pages().goTo(Url.of("/submission", "id", id));
  }

  /** A count that someone has typed, perhaps with one of these words after it. */
  static int typed(String words, Text label, String... counters) {
    try {
      return Amount.whole(0, MOST_TYPED, counters).parse(new JsonPrimitive(words)).getAsInt();
    } catch (Refusal refusal) {
      throw refusal.at(label);
    }
  }
}

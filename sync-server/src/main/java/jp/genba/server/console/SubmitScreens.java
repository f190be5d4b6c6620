package jp.genba.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.damage.Scope;
import jp.genba.record.Words;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.paper.DamageForm;
import jp.genba.server.paper.DamagePapers;
import jp.genba.server.paper.PrintPage;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.Statement;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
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
final class SubmitScreens {
  private SubmitScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/submit", Need.WORKING, SubmitScreens::preview);
    routes.post("/submit", Need.WORKING, SubmitScreens::submit);
  }

  private static String form(ConsoleVisit visit) {
    String form = visit.request().text("form");
    if (!Submission.DAMAGE_FORMS.contains(form)) {
      throw new Denied(404, "view.no-such-page");
    }
    return form;
  }

  private static Reply preview(ConsoleVisit visit) {
    Scope scope = visit.townScope();
    String form = form(visit);
    Text kind = Text.of("choice.form." + form);
    LiveReport live = LiveReport.of(visit.installation(), scope);
    Submissions submissions = visit.read(records -> Submissions.of(records, scope));
    Statement whole = visit.look(ledger -> Statement.of(live.report(), ledger, ledger.now()));
    Map<String, String> earlier =
        submissions.latest(scope.office()).map(last -> last.statement().words()).orElse(Map.of());
    Statement statement = form.equals(Submission.FLASH) ? whole.countsOnly() : whole;
    List<Text> open = new ArrayList<>(live.warnings());
    open.addAll(live.report().total().caveats());
    String address = Url.of(Viewpoint.address("/submit", scope), "form", form);
    return visit.page(
        Text.of("reports.submitting", scope.office().name(), kind),
        Box.card(
                Text.of("reports.before"),
                View.each(open, each -> Note.notice(Tone.WARNING, each)),
                Action.go(Text.of("reports.to-review"), "/review")
                    .onlyIf(!live.warnings().isEmpty()))
            .onlyIf(!open.isEmpty()),
        Box.card(
            Text.of("reports.figures"),
            ReportGrid.of(statement.report(), false),
            ReportScreens.differences(submissions, scope.office(), live.report().total())),
        Box.fold(
            Text.of("reports.see-form"),
            false,
            Box.scrolling(
                new PrintPage(kind, DamagePapers.of(statement, Text.of("paper.draft"), null)))),
        Box.card(
            null,
            Form.post(
                address,
                Text.of("reports.submit", kind),
                signed(visit, address, statement.toJson()),
                View.each(
                    Statement.BOXES,
                    box ->
                        Input.of(
                                box.equals("remarks") ? Input.Type.PARAGRAPHS : Input.Type.TEXT,
                                box,
                                DamageForm.label(box))
                            .with(earlier.getOrDefault(box, statement.word(box)))),
                number(visit, submissions, false))));
  }

  private static Reply submit(ConsoleVisit visit) {
    String form = form(visit);
    Map<String, String> typed = new HashMap<>();
    Statement.BOXES.forEach(
        box ->
            typed.put(
                box,
                Words.PARAGRAPHS
                    .parse(new JsonPrimitive(visit.request().text(box)))
                    .getAsString()));
    return freeze(visit, form, Statement.fromJson(shown(visit)).with(typed).toJson());
  }

  /** Carries what a form showed to the address that it posts to. */
  static View signed(ConsoleVisit visit, String address, JsonObject content) {
    return View.of(
        Input.hidden("shown", content.toString()),
        Input.hidden("signature", signature(visit, address, content.toString())));
  }

  static JsonObject shown(ConsoleVisit visit) {
    Request request = visit.request();
    if (!MessageDigest.isEqual(
        signature(visit, request.address(), request.text("shown")).getBytes(UTF_8),
        request.text("signature").getBytes(UTF_8))) {
      throw new Refusal("access.stale-page");
    }
    return Json.object(request.text("shown"));
  }

  private static String signature(ConsoleVisit visit, String address, String content) {
    return visit.look(ledger -> ledger.sign("shown " + address + " " + content));
  }

  /** The next number, which the submitter must type after a restore. */
  static View number(ConsoleVisit visit, Submissions submissions, boolean situation) {
    if (submissions.scope().incident() == null) {
      throw new Refusal("report.needs-incident");
    }
    int next = submissions.nextNumber(submissions.scope().office(), situation);
    return visit.look(ledger -> submissions.needsConfirming(ledger, situation))
        ? View.of(
            Note.notice(Tone.WARNING, Text.of("reports.confirm-number", next)),
            Input.of(Input.Type.WHOLE, "number", Text.of("field.number")))
        : View.of(
            Note.of(Text.of("reports.will-be", next)),
            Input.hidden("number", String.valueOf(next)));
  }

  static Reply freeze(ConsoleVisit visit, String form, JsonObject content) {
    Scope scope = visit.townScope();
    if (!visit.request().has("number")) {
      throw new Refusal("entry.instead.record.required", Text.of("field.number"));
    }
    int number = visit.request().number("number");
    String id =
        visit.audited(
            Audit.Action.SUBMITTED,
            (ledger, recorder) ->
                visit
                    .own(
                        Submissions.of(ledger, scope)
                            .submit(ledger, recorder, form, number, content)
                            .record())
                    .id());
    return visit.goTo(Url.of("/submission", "id", id));
  }
}

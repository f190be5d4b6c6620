package jp.genba.server.console.report;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import jp.genba.damage.Scope;
import jp.genba.duty.Duties;
import jp.genba.duty.Task;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Duty;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.RecordType;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.report.Submission;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** Ties the reports to the duties that call for them, in both directions. */
public final class ReportDuties {
  private static final List<String> TO_THE_BUREAU = List.of("information", "flash", "interim");
  private static final List<String> NATIONAL = List.of("national-1", "national-2");

  /** By a duty's id, the forms that can fulfil it. The usual one is first. */
  private static final Map<String, List<String>> FORMS =
      Map.of(
          "report-quake",
          TO_THE_BUREAU,
          "report-casualties",
          List.of("flash", "information", "interim"),
          "report-damage",
          List.of("flash", "information", "interim"),
          "report-headquarters",
          TO_THE_BUREAU,
          "report-flood-fighting",
          List.of("information"),
          "report-help",
          List.of("information"),
          "report-calls",
          NATIONAL,
          "first-report",
          NATIONAL,
          "report-direct",
          NATIONAL,
          "final-report",
          List.of("final"));

  private ReportDuties() {}

  /** The button for the form that usually fulfils the duty. */
  public static View forms(Scope scope, Duty duty) {
    return View.each(
        FORMS.getOrDefault(duty.id(), List.of()).stream().limit(1).toList(),
        form ->
            Action.go(
                Text.of("reports.prepare", Text.of("choice.form." + form)),
                scope.incident() == null && !NATIONAL.contains(form)
                    ? "/reports"
                    : address(scope, form)));
  }

  static String address(Scope scope, String form) {
    return form.equals(Submission.SITUATION)
        ? ChosenScope.address("/situation", scope)
        : Url.of(
            ChosenScope.address(NATIONAL.contains(form) ? "/national" : "/submit", scope),
            "form",
            form);
  }

  /**
   * Offers to tick off each open duty that had arisen when the report was submitted. Submitting
   * does not tick it, since a report to the state still has to be sent by fax or read out.
   */
  static View offer(ConsoleContext context, Submission submission) {
    FieldRecord record = submission.record();
    Office office = Hokkaido.office(Owners.of(record));
    if (!context.access().mayRecord() || !context.account().covers(office.id())) {
      return View.NONE;
    }
    Instant now = context.replica().now();
    List<Task> open =
        context
            .read(
                records ->
                    Duties.of(Plans.in(records).handbook(office), records, now, record.drill()))
            .stream()
            .filter(task -> !task.isDone() && !task.arose().isAfter(record.at()))
            .filter(
                task -> FORMS.getOrDefault(task.duty().id(), List.of()).contains(submission.form()))
            .toList();
    return Box.card(
            Text.of("reports.tick-duty"),
            Note.of(
                Text.of(
                    NATIONAL.contains(submission.form())
                        ? "reports.send-it-yourself"
                        : "reports.tick-about")),
            Rows.of(
                open,
                task ->
                    Rows.Row.of(task.duty().name(), tick(task, office, submission), task.reason())))
        .onlyIf(!open.isEmpty());
  }

  private static String tick(Task task, Office office, Submission submission) {
    return Url.of(
        "/entry",
        "type",
        RecordType.DUTY_DONE.id(),
        "duty",
        task.duty().id(),
        "occasion",
        task.occasion(),
        "municipality",
        office instanceof Municipality ? office.id() : null,
        "means",
        NATIONAL.contains(submission.form()) ? "fax" : "system",
        "note",
        submission.label().in(Language.JA),
        "then",
        Url.of("/submission", "id", submission.record().id()));
  }
}

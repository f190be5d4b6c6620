package jp.genba.cli;

import java.time.Instant;
import java.util.List;
import jp.genba.duty.Task;
import jp.genba.plan.Plan;
import jp.genba.record.FieldRecord;
import jp.genba.rule.Gap;
import jp.genba.staffing.Muster;
import jp.genba.staffing.Roster;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.warning.Comparison;
import jp.genba.warning.Notice;
import jp.genba.warning.Receipt;
import jp.genba.warning.Warnings;

/** An office's duties, warnings and muster as a person reads them in a terminal. */
public final class OfficeText {
  private final Terminal terminal;
  private final AdviceText advice;

  public OfficeText(Terminal terminal) {
    this.terminal = terminal;
    this.advice = new AdviceText(terminal);
  }

  public void duties(List<Task> tasks, Instant now) {
    if (tasks.isEmpty()) {
      terminal.print(Text.of("duty.none"));
    }
    for (Task task : tasks) {
      terminal.print(Text.of("duty.line", task.status(now), task.duty().name(), task.duty().id()));
      if (!task.isDone()) {
        advice.indented(1, Text.of("rule.used", task.reason()));
        task.clause().notes().forEach(note -> advice.indented(1, Text.of("rule.note", note)));
        tell(task.tell());
      }
    }
  }

  private void tell(List<Plan.Contact> contacts) {
    if (!contacts.isEmpty()) {
      advice.indented(1, Text.of("duty.tell", contacts.stream().map(Plan.Contact::shown).toList()));
    }
  }

  void warnings(Warnings warnings, List<Receipt> log) {
    if (!warnings.gaps().isEmpty()) {
      terminal.print(Text.of("warning.confirm"));
      Gap.describe(warnings.gaps()).forEach(line -> advice.indented(1, line));
    }
    terminal.print(
        Text.of(
            warnings.inForce().isEmpty() && warnings.notices().isEmpty()
                ? "warning.none"
                : "warning.in-force"));
    Table table = new Table();
    warnings
        .inForce()
        .forEach(
            each ->
                table.row(
                    "",
                    terminal.words(each.place()),
                    terminal.words(each.headline()),
                    JapanTime.display(each.observation().at())));
    terminal.print(table);
    for (Notice notice : warnings.notices()) {
      advice.indented(1, notice.title());
      tell(notice.tell());
    }
    readings(warnings);
    if (!log.isEmpty()) {
      terminal.print("");
      terminal.print(Text.of("warning.log"));
      Table slips = new Table();
      log.forEach(
          slip ->
              slips.row(
                  "",
                  JapanTime.display(slip.issued()),
                  terminal.words(slip.place()),
                  terminal.words(slip.kind()),
                  slip.sender(),
                  slip.receiver(),
                  terminal.words(slip.means()),
                  slip.handling()));
      terminal.print(slips);
    }
  }

  void readings(Warnings warnings) {
    if (warnings.comparisons().isEmpty() && warnings.unjudged().isEmpty()) {
      return;
    }
    terminal.print("");
    terminal.print(Text.of("warning.not-a-warning"));
    for (Comparison comparison : warnings.comparisons()) {
      terminal.print(Text.of("text.at", comparison.town().name(), comparison.headline()));
      comparison
          .verdicts()
          .telling()
          .forEach(verdict -> advice.clause(verdict, comparison.grade(verdict.clause().level())));
    }
    warnings
        .unjudged()
        .forEach(reading -> terminal.print(Text.of("warning.unjudged", reading.shown())));
  }

  public void muster(Muster muster) {
    if (muster.total().members().isEmpty()) {
      terminal.print(Text.of("staffing.nobody"));
      return;
    }
    Table counts = new Table(1).row(words(Muster.headings())).rule();
    Table people = new Table();
    for (Muster.Section section : muster.sections()) {
      counts.row(words(section.cells()));
      section
          .members()
          .forEach(
              member ->
                  people.row(
                      terminal.words(section.name()),
                      member.name(),
                      terminal.words(member.last().show("attendance")),
                      terminal.words(member.safetyLabel()),
                      JapanTime.display(member.last().at())));
    }
    terminal.print(counts.rule().row(words(muster.total().cells())));
    terminal.print("");
    terminal.print(people);
    terminal.print(Text.of("staffing.absent"));
  }

  /** Those on the roster who have not checked in; nothing if there is no roster. */
  public void unanswered(Muster muster, Roster roster) {
    if (!roster.entries().isEmpty()) {
      List<FieldRecord> silent = roster.unanswered(muster);
      terminal.print(Text.of("safety.unanswered", silent.size(), roster.entries().size()));
      Table table = new Table();
      silent.forEach(entry -> table.row("", entry.text("section", ""), entry.text("member", "")));
      terminal.print(table);
    }
  }

  private List<String> words(List<Text> cells) {
    return cells.stream().map(terminal::words).toList();
  }
}

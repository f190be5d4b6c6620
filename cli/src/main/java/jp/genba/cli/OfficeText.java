package jp.genba.cli;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.duty.Task;
import jp.genba.plan.Plan;
import jp.genba.staffing.Muster;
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
      Stream.concat(
              comparison.verdicts().deciding().stream(), comparison.verdicts().open().stream())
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
    List<String> headings = new ArrayList<>(List.of(terminal.words(Text.of("field.section"))));
    Muster.ATTENDANCE
        .ids()
        .forEach(id -> headings.add(terminal.words(Muster.ATTENDANCE.label(id))));
    Stream.of("choice.safety.not-safe", "staffing.safety-unknown")
        .forEach(key -> headings.add(terminal.words(Text.of(key))));
    Table counts = new Table(1).row(headings).rule();
    Table people = new Table();
    for (Muster.Section section : muster.sections()) {
      counts.row(counts(section));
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
    terminal.print(counts.rule().row(counts(muster.total())));
    terminal.print("");
    terminal.print(people);
    terminal.print(Text.of("staffing.absent"));
  }

  private List<String> counts(Muster.Section section) {
    List<String> cells = new ArrayList<>(List.of(terminal.words(section.name())));
    Muster.ATTENDANCE.ids().forEach(id -> cells.add(String.valueOf(section.count(id))));
    cells.add(String.valueOf(section.notSafe()));
    cells.add(String.valueOf(section.safetyUnknown()));
    return cells;
  }
}

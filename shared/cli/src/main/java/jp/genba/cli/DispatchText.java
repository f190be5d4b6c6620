package jp.genba.cli;

import java.time.Instant;
import java.util.List;
import jp.genba.safety.Fix;
import jp.genba.safety.GateStatus;
import jp.genba.safety.Inspector;
import jp.genba.safety.Recall;
import jp.genba.safety.Team;
import jp.genba.task.FieldTask;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Tasks, the team and recalls as a person reads them in a terminal. */
public record DispatchText(Terminal terminal) {
  public void tasks(List<FieldTask> tasks) {
    Table table = new Table();
    for (FieldTask task : tasks) {
      Text leave = task.leave();
      table.row(
          task.record().shortId(),
          terminal.words(task.status()),
          task.title(),
          task.record().text("to", ""),
          terminal.words(Text.plain(task.where())),
          task.due().map(JapanTime::display).orElse(""),
          terminal.words(
              leave == null
                  ? task.outcome().orElse(Text.plain(""))
                  : Text.of("text.at", Text.of("task.leave"), leave)));
    }
    terminal.list(table);
  }

  public void team(Team team) {
    Table table = new Table();
    for (Team.Member member : team.members()) {
      Inspector inspector = member.inspector();
      Fix fix = inspector.fix();
      table.row(
          terminal.words(inspector.status(team.now())),
          terminal.words(inspector.person().office().name()),
          inspector.person().name(),
          time("safety.last-word", inspector.lastWord()),
          time("safety.last-sync", member.lastSync()),
          fix == null ? "" : terminal.words(fix.shown()));
    }
    terminal.list(table);
  }

  private String time(String key, @Nullable Instant time) {
    return time == null ? "" : terminal.words(Text.of(key, time));
  }

  /** Each recall, with how far it has got with each person. */
  public void recalls(List<Recall> recalls, Team team) {
    for (Recall recall : recalls) {
      terminal.print(recall.headline());
      Table table = new Table();
      recall
          .addressees(team)
          .forEach(name -> table.row("", name, terminal.words(recall.progressOf(name))));
      terminal.print(table);
    }
  }

  public void gates(List<GateStatus> gates) {
    Table table = new Table();
    gates.forEach(
        gate ->
            table.row(
                terminal.words(gate.town().name()),
                gate.name(),
                terminal.words(gate.label()),
                terminal.words(gate.confirmation())));
    terminal.list(table);
  }
}

package jp.genba.server.console.overview;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jp.genba.safety.GateStatus;
import jp.genba.server.console.dispatch.TaskScreens;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.shelter.ShelterStatus;
import jp.genba.task.Coverage;
import jp.genba.task.FieldTask;
import jp.genba.task.ResidentCall;
import jp.genba.text.Text;
import jp.genba.web.dispatch.CallScreens;
import jp.genba.web.dispatch.CoverageScreen;
import jp.genba.web.dispatch.GateScreens;
import jp.genba.web.dispatch.ShelterScreen;
import jp.genba.web.dispatch.TaskViews;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * Work in the field at a glance: tasks, checked places, calls, gates and shelters. It shows once
 * there is any.
 */
record FieldSummary(ConsoleContext context) {
  View view() {
    Instant now = context.replica().now();
    List<Rows.Row> rows = new ArrayList<>();
    List<FieldTask> tasks =
        TaskScreens.all(context).stream().filter(task -> !task.isOver()).toList();
    TaskViews views = TaskViews.of(context);
    long late = tasks.stream().filter(task -> task.isLate(now)).count();
    add(
        rows,
        "tasks",
        tasks,
        task -> task.leave() == null ? task.status() : Text.of("task.leave"),
        views::tone,
        Note.badge(Tone.ERROR, Text.of("text.pair", Text.of("dispatch.late"), late))
            .onlyIf(late > 0));
    Coverage coverage = CoverageScreen.of(context);
    rows.add(
        new Rows.Row(
            Text.of("dispatch.coverage"),
            "/coverage",
            Tone.PLAIN,
            List.of(),
            CoverageScreen.tally(coverage)));
    add(
        rows,
        "calls",
        CallScreens.of(context).stream().filter(ResidentCall::isUnconfirmed).toList(),
        ResidentCall::status,
        call -> Tone.PENDING,
        View.NONE);
    add(rows, "gates", GateScreens.of(context), GateStatus::label, GateScreens::tone, View.NONE);
    add(
        rows,
        "shelters",
        ShelterScreen.of(context),
        ShelterStatus::label,
        ShelterScreen::tone,
        View.NONE);
    return Box.card(Text.of("running.tasks"), new Rows(rows))
        .onlyIf(rows.size() > 1 || coverage.isUnderWay());
  }

  /** A row that counts these things by their state, if there are any. */
  private static <T> void add(
      List<Rows.Row> rows,
      String page,
      List<T> items,
      Function<T, Text> state,
      Function<T, Tone> tone,
      View more) {
    Map<Note, Long> counts =
        items.stream()
            .collect(
                groupingBy(
                    item -> Note.badge(tone.apply(item), state.apply(item)),
                    LinkedHashMap::new,
                    counting()));
    if (!items.isEmpty()) {
      rows.add(
          new Rows.Row(
              Text.of("dispatch." + page),
              "/" + page,
              Tone.PLAIN,
              List.of(),
              View.of(
                  View.each(
                      counts.entrySet(),
                      count ->
                          Note.badge(
                              count.getKey().tone(),
                              Text.of("text.pair", count.getKey().text(), count.getValue()))),
                  more)));
    }
  }
}

package jp.genba.intake.ledger;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.text.Text;

/**
 * Makes one building of several rows that are its households, where the user says so. The table's
 * records are then held back to its end, since a later row may add to any of them.
 */
final class SharedBuildings {
  private static final Question.Option SAME =
      Question.Option.once("same", Text.of("ask.same-building"));

  private final LedgerTable table;
  private final boolean any;
  private final Map<Long, Long> joined = new HashMap<>();
  private final Map<Long, JsonObject> buildings = new HashMap<>();
  private final List<Runnable> heldBack = new ArrayList<>();

  SharedBuildings(LedgerTable table) {
    this.table = table;
    this.any =
        table.reading().options().answers().entrySet().stream()
            .anyMatch(
                answer -> answer.getKey().startsWith("row:") && isAnsweredSame(answer.getKey()));
  }

  boolean isAnsweredSame(String topic) {
    return table.answers().peek(topic, List.of(SAME), false) != null;
  }

  /** Asks what a row is that has the address and the class of an earlier one. */
  void ask(SheetRow row, long earlier, Text why) {
    String answer =
        table
            .answers()
            .ask(
                Answers.topic("row", table.key(row)),
                Text.of("text.at", table.place(row), why),
                () ->
                    List.of(
                        Question.Option.once(Answers.READ, Text.of("ask.read-row")),
                        SAME,
                        Question.Option.once(Answers.SKIP, Text.of("ask.skip-row"))));
    if (SAME.value().equals(answer)) {
      joined.put(row.number(), earlier);
    } else if (!Answers.READ.equals(answer)) {
      throw new LeftOut(LeftOut.AS_ANSWERED);
    }
  }

  /** The row's records, without one that has gone into an earlier row's building. */
  List<JsonObject> own(SheetRow row, List<JsonObject> records) {
    if (!any || records.isEmpty()) {
      return records;
    }
    JsonObject first = records.get(0);
    JsonObject building = buildings.get(joined.getOrDefault(row.number(), row.number()));
    if (building == null) {
      buildings.put(row.number(), first);
      return records;
    }
    for (String name : first.keySet()) {
      if (Counting.isSummed(name) && RowReader.has(first, name)) {
        long before = RowReader.has(building, name) ? building.get(name).getAsLong() : 0;
        building.addProperty(name, before + first.get(name).getAsLong());
      }
    }
    return records.subList(1, records.size());
  }

  /** Hands a record over at once, unless a later row may add to it. */
  void whenWhole(Runnable handOver) {
    if (any) {
      heldBack.add(handOver);
    } else {
      handOver.run();
    }
  }

  void finish() {
    heldBack.forEach(Runnable::run);
  }
}

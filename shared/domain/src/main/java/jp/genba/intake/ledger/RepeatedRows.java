package jp.genba.intake.ledger;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Asks about a house or a person that two rows of one table seem to share. */
final class RepeatedRows {
  private static final int MOST_COMPARED = 20_000;

  private record Earlier(long row, int remarks) {}

  private final LedgerTable table;
  private final RowScreen screen;
  private final Map<String, Earlier> entered = new HashMap<>();
  private final Set<String> members = new HashSet<>();
  private final SharedBuildings shared;

  RepeatedRows(LedgerTable table, RowScreen screen, SharedBuildings shared) {
    this.table = table;
    this.screen = screen;
    this.shared = shared;
  }

  /**
   * Asks about a house or a person that an earlier row has too, with other remarks, as when a
   * certificate is issued again. Rows that are the same throughout are taken as two things.
   */
  void check(Layout layout, SheetRow row, JsonObject given) {
    String who = Json.string(given, layout.type() == RecordType.CASUALTY ? "name" : "place");
    if (who == null || entered.size() >= MOST_COMPARED) {
      return;
    }
    boolean single =
        layout.type() == RecordType.CASUALTY
            || (layout.type() == RecordType.BUILDING
                && who.chars().anyMatch(Character::isDigit)
                && "dwelling".equals(Json.string(given, "use")));
    if (!single) {
      return;
    }
    String remarks =
        layout.columns().stream()
            .filter(
                column -> column.is(Column.UNREAD) || column.is("note") || column.is("householder"))
            .map(column -> row.cell(column.index()))
            .collect(joining("\n"));
    Earlier earlier =
        entered.putIfAbsent(
            who + given.get("municipality") + given.get("grade") + given.get("flooding"),
            new Earlier(row.number(), remarks.hashCode()));
    if (earlier != null && earlier.row != row.number() && earlier.remarks != remarks.hashCode()) {
      Text why = Text.of("ask.same-as", Refusal.quote(who), earlier.row);
      if (table.answers().isColumnOpen()) {
        table.answers().putOff();
      } else if (layout.type() == RecordType.BUILDING) {
        shared.ask(row, earlier.row, why);
      } else {
        screen.doubt(row, why);
      }
    }
  }

  /** Staff are known by name alone, so a second person of one name needs another. */
  void checkNamesake(SheetRow row, JsonObject given) {
    String name = Json.string(given, "member");
    if (name == null || members.add(Spelling.key(name))) {
      return;
    }
    String mark =
        Stream.of("serial", "section", "post")
            .map(field -> Json.string(given, field))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("2");
    String apart = name + "（" + mark + "）";
    String answer =
        table
            .answers()
            .ask(
                Answers.topic("value", "member", name, mark),
                Text.of("text.at", table.place(row), Text.of("ask.namesake", Refusal.quote(name))),
                () ->
                    List.of(
                        Question.Option.lasting("other", Text.of("ask.other-person", apart)),
                        Question.Option.lasting("same", Text.of("ask.same-person"))),
                true,
                false);
    if (answer != null && !answer.equals("same")) {
      given.addProperty("member", answer.equals("other") ? apart : answer);
    }
  }
}

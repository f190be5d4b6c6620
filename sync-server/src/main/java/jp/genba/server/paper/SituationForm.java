package jp.genba.server.paper;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.files.Paper;
import jp.genba.office.Hokkaido;
import jp.genba.situation.Item;
import jp.genba.situation.Situation;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** 別表1, laid out like the prefecture's form. */
public final class SituationForm {
  private static final List<Integer> TWO_BOXES = List.of(2, 2, 1, 2);

  private final Situation situation;
  private final Paper paper =
      new Paper(Text.of("choice.form.information"), List.of(6, 16, 19, 21, 21, 10, 21));

  private SituationForm(Situation situation) {
    this.situation = situation;
  }

  public static Paper of(Situation situation, Text edition, @Nullable Instant sent) {
    SituationForm form = new SituationForm(situation);
    form.paper.line(Text.of("text.pair", situation.title(), edition), Paper.Style.TITLE);
    form.heading(sent);
    form.part(Item.Part.WEATHER);
    form.part(Item.Part.LIFELINES);
    form.measures();
    form.paper.boxes(
        form.paper.height(),
        0,
        List.of(2, 5),
        Item.OUTLOOK.label(),
        Text.of("view.lines", situation.box(Item.OUTLOOK), " "));
    return form.paper.line(
        Text.of("paper.note", Text.of("paper.blank-is-unknown")), Paper.Style.PLAIN);
  }

  private void heading(@Nullable Instant sent) {
    Text sentAt = situation.boxes().getOrDefault(Item.SENT_AT, Dates.official(sent));
    Instant began = JapanTime.tryParse(situation.box(Item.OCCURRED_AT).in(Language.JA));
    paper.boxes(
        1,
        0,
        TWO_BOXES,
        Text.of("situation.as-of"),
        Dates.asOf(situation.asOf()),
        Item.SENT_AT.label(),
        sentAt);
    paper.boxes(
        2,
        0,
        TWO_BOXES,
        Text.of("situation.sending-office"),
        Hokkaido.nameOf(situation.office()),
        Item.RECEIVING_OFFICE.label(),
        situation.box(Item.RECEIVING_OFFICE));
    paper.boxes(
        3,
        0,
        TWO_BOXES,
        Item.SENDER.label(),
        situation.box(Item.SENDER),
        Item.RECEIVER.label(),
        situation.box(Item.RECEIVER));
    paper.boxes(4, 0, List.of(2, 5), Item.PLACE.label(), situation.box(Item.PLACE));
    paper.boxes(
        5,
        0,
        TWO_BOXES,
        Item.OCCURRED_AT.label(),
        began == null ? situation.box(Item.OCCURRED_AT) : Dates.official(began),
        Item.CAUSE.label(),
        situation.box(Item.CAUSE));
  }

  private void part(Item.Part part) {
    int top = paper.height();
    Stream.of(Item.values()).filter(box -> box.part() == part).forEach(this::box);
    paper.put(top, 0, paper.height() - top, 1, part.label(), Paper.Style.HEADING);
  }

  private void box(Item box) {
    paper.boxes(paper.height(), 1, List.of(1, 5), box.label(), situation.box(box));
  }

  private void measures() {
    int top = paper.height();
    box(Item.HEADQUARTERS);
    table(
        Text.of("situation.affected"),
        List.of(2, 1, 1, 1),
        headings("district", "buildings", "households", "affected-persons"),
        situation.affected().stream()
            .<List<?>>map(
                line ->
                    List.of(
                        line.district(),
                        number(line.buildings()),
                        number(line.households()),
                        number(line.persons())))
            .toList());
    box(Item.RELIEF);
    table(
        Text.of("situation.evacuations"),
        List.of(1, 1, 1, 1, 1),
        headings("kind", "district", "shelter", "persons", "at"),
        situation.evacuations().stream()
            .<List<?>>map(
                line ->
                    List.of(
                        line.kind(),
                        line.district(),
                        line.shelter(),
                        number(line.persons()),
                        Dates.official(line.at())))
            .toList());
    box(Item.SDF);
    box(Item.OTHER_MEASURES);
    List<Text> crews = new ArrayList<>(Situation.CREWS.stream().map(Situation::crewLabel).toList());
    List<Object> persons =
        new ArrayList<>(
            Situation.CREWS.stream().map(crew -> number(situation.turnout().get(crew))).toList());
    crews.add(Text.of("damage.total"));
    persons.add(number(situation.turnout().isEmpty() ? null : situation.totalTurnout()));
    table(Text.of("situation.turnout"), List.of(1, 1, 1, 1, 1), crews, List.of(persons));
    box(Item.ACTIVITIES);
    paper.put(top, 0, paper.height() - top, 1, Item.Part.MEASURES.label(), Paper.Style.HEADING);
  }

  private static List<Text> headings(String... columns) {
    return Stream.of(columns).map(column -> Text.of("situation.column." + column)).toList();
  }

  private static Object number(@Nullable Long count) {
    return count == null ? "" : BigDecimal.valueOf(count);
  }

  private void table(Text title, List<Integer> spans, List<Text> headings, List<List<?>> lines) {
    List<List<?>> rows = new ArrayList<>(List.of(headings));
    rows.addAll(lines.isEmpty() ? List.of(Collections.nCopies(headings.size(), "")) : lines);
    int top = paper.height();
    paper.put(top, 1, rows.size(), 1, title, Paper.Style.HEADING);
    for (int row = 0; row < rows.size(); row++) {
      int column = 2;
      for (int i = 0; i < spans.size(); i++) {
        Object value = rows.get(row).get(i);
        paper.put(
            top + row,
            column,
            1,
            spans.get(i),
            value,
            row == 0
                ? Paper.Style.HEADING
                : value instanceof BigDecimal ? Paper.Style.NUMBER : Paper.Style.WORDS);
        column += spans.get(i);
      }
    }
  }
}

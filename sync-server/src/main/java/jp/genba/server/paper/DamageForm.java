package jp.genba.server.paper;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.damage.Figure;
import jp.genba.damage.FormLine;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.files.Paper;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.FormRow;
import jp.genba.server.report.ReportSnapshot;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** 別表2, laid out like the prefecture's form: two pages of two columns each. */
public final class DamageForm {
  private static final List<Integer> WIDTHS = List.of(4, 12, 17, 8, 6, 14, 4, 12, 17, 8, 6, 14);
  private static final int HALF = 6;
  private static final List<Integer> TWO_BOXES = List.of(2, 4, 2, 4);

  private final ReportSnapshot snapshot;
  private final Sheet sheet;
  private final Text edition;
  private final @Nullable Instant sent;

  private DamageForm(ReportSnapshot snapshot, Text edition, @Nullable Instant sent) {
    this.snapshot = snapshot;
    this.sheet = snapshot.report().total();
    this.edition = edition;
    this.sent = sent;
  }

  /** Takes what to call this edition, such as 速報 第1報, and when it was sent, if it was. */
  static List<Paper> of(ReportSnapshot snapshot, Text edition, @Nullable Instant sent) {
    DamageForm form = new DamageForm(snapshot, edition, sent);
    return List.of(form.first(), form.second());
  }

  private Paper page(int number) {
    Paper paper = new Paper(Text.of("paper.page-name", snapshot.office().name(), number), WIDTHS);
    paper.put(0, 0, 1, HALF, Text.of("paper.form-2", number), Paper.Style.PLAIN);
    paper.put(
        0,
        HALF,
        1,
        HALF,
        Text.of("text.pair", snapshot.office().name(), Dates.asOf(snapshot.asOf())),
        Paper.Style.PLAIN_RIGHT);
    return paper.line(
        Text.of("paper.damage-title", edition).drilled(snapshot.drill()), Paper.Style.TITLE);
  }

  private Paper first() {
    Paper paper = page(1);
    Text bureau =
        snapshot.office() instanceof Municipality town
            ? town.bureau().name()
            : Text.of("situation.prefecture");
    paper.boxes(
        2,
        0,
        TWO_BOXES,
        Text.of("paper.began"),
        Dates.official(JapanTime.tryParse(snapshot.word("began"))),
        label("cause"),
        snapshot.word("cause"));
    paper.boxes(3, 0, List.of(2, 10), label("place"), snapshot.word("place"));
    paper.boxes(
        4,
        0,
        TWO_BOXES,
        Text.of("situation.sending-office"),
        snapshot.office().name(),
        Text.of("situation.box.receiving-office"),
        bureau);
    paper.boxes(
        5,
        0,
        TWO_BOXES,
        label("sender"),
        snapshot.word("sender"),
        label("receiver"),
        snapshot.word("receiver"));
    paper.boxes(
        6,
        0,
        TWO_BOXES,
        Text.of("paper.sent"),
        Dates.official(sent),
        Text.of("paper.received"),
        "");
    column(paper, 7, 0, "casualty", "dwelling", "non-dwelling", "farm");
    column(paper, 7, HALF, "civil", "fishery", "forest");
    return paper;
  }

  private Paper second() {
    Paper paper = page(2);
    int left = column(paper, 2, 0, "sanitation", "business", "school");
    for (String key :
        List.of(
            "publicFacilityMunicipalities",
            "affectedHouseholds",
            "affectedPersons",
            "turnout.fire-staff")) {
      summary(paper, left++, 0, key);
    }
    int right = column(paper, 2, HALF, "social-education", "welfare", "other");
    paper.put(right, HALF, 1, 5, Text.of("damage.totalAmount"), Paper.Style.LABEL);
    paper.put(right, HALF + 5, 1, 1, amount(sheet.all(), true), Paper.Style.TOTAL);
    summary(paper, section(paper, right + 1, HALF, "fire"), HALF, "turnout.fire-corps");
    headquarters(paper);
    paper.boxes(paper.height(), 0, List.of(2, 10), label("relief"), snapshot.word("relief"));
    paper.boxes(
        paper.height(),
        0,
        List.of(2, 10),
        label("remarks"),
        snapshot.word("remarks") + "\n\n\u3000");
    sheet.caveats().forEach(caveat -> paper.line(Text.of("paper.note", caveat), Paper.Style.PLAIN));
    return paper.line(
        Text.of(
            "paper.note", Text.of(snapshot.counted() ? "paper.flash-note" : "paper.rounding-note")),
        Paper.Style.PLAIN);
  }

  /** The label of one of {@link ReportSnapshot#BOXES}. */
  public static Text label(String box) {
    return Text.of("paper.box." + box);
  }

  private int column(Paper paper, int top, int left, String... sections) {
    paper.put(top, left, 1, 3, Text.of("damage.item"), Paper.Style.HEADING);
    paper.put(top, left + 3, 1, 2, Text.of("paper.count"), Paper.Style.HEADING);
    paper.put(top, left + 5, 1, 1, Text.of("paper.amount"), Paper.Style.HEADING);
    int row = top + 1;
    for (String section : sections) {
      row = section(paper, row, left, section);
    }
    return row;
  }

  private int section(Paper paper, int top, int left, String section) {
    List<FormLine> lines =
        FormLine.all().stream().filter(line -> line.section().equals(section)).toList();
    int row = top;
    for (int i = 0; i < lines.size(); i++) {
      FormLine line = lines.get(i);
      int rows = line.isDwelling() ? 3 : 1;
      String group = group(line);
      if (lines.size() == 1) {
        paper.put(row, left, 1, 3, numbered(line), Paper.Style.LABEL);
      } else if (group.isEmpty()) {
        paper.put(row, left + 1, rows, 2, line.label(), Paper.Style.LABEL);
      } else {
        if (i == 0 || !group(lines.get(i - 1)).equals(group)) {
          int size =
              (int) lines.stream().skip(i).takeWhile(each -> group(each).equals(group)).count();
          paper.put(row, left + 1, size, 1, Text.both(group, ""), Paper.Style.LABEL);
        }
        paper.put(
            row,
            left + 2,
            1,
            1,
            Text.both(
                line.label().in(Language.JA).substring(group.length() + 1),
                line.label().in(Language.EN)),
            Paper.Style.LABEL);
      }
      figures(paper, row, left + 3, line);
      row += rows;
    }
    if (lines.size() > 1) {
      paper.put(top, left, row - top, 1, numbered(lines.get(0)), Paper.Style.LABEL);
    }
    return row;
  }

  /** The first word of a label such as 道工事 河川, which the form sets beside its rows. */
  private static String group(FormLine line) {
    String label = line.label().in(Language.JA);
    return label.contains(" ") ? label.substring(0, label.indexOf(' ')) : "";
  }

  /** The form numbers its sections from ① to ⑬. */
  static Text numbered(FormLine line) {
    int index =
        FormRow.all().stream().map(FormRow::section).distinct().toList().indexOf(line.section());
    return index < 13
        ? Text.of("text.pair", Character.toString('①' + index), line.sectionLabel())
        : line.sectionLabel();
  }

  private void figures(Paper paper, int row, int left, FormLine line) {
    Paper.Style style = line.isTotal() ? Paper.Style.TOTAL : Paper.Style.NUMBER;
    List<TableLine> counts =
        TableLine.all().stream()
            .filter(each -> each.key().equals(line.key()) && !each.measure().isMoney())
            .toList();
    for (int i = 0; i < counts.size(); i++) {
      paper.put(row + i, left, 1, 1, figure(counts.get(i), sheet), style);
      paper.put(row + i, left + 1, 1, 1, counts.get(i).unit(), Paper.Style.LABEL);
    }
    if (counts.isEmpty()) {
      paper.put(row, left, 1, 2, "—", Paper.Style.LABEL);
    }
    paper.put(
        row,
        left + 2,
        Math.max(1, counts.size()),
        1,
        amount(sheet.figure(line), line.priced()),
        line.priced() ? style : Paper.Style.LABEL);
  }

  /** A figure with its decimals. A zero is left blank, as clerks leave it. */
  static Object figure(TableLine line, Sheet sheet) {
    BigDecimal value = line.value(sheet);
    return value.signum() == 0 ? "" : value.setScale(line.decimals());
  }

  private Object amount(Figure figure, boolean priced) {
    if (!priced) {
      return "—";
    }
    return figure.amount() > 0
        ? BigDecimal.valueOf(figure.amount())
        : figure.unpriced() > 0 ? Text.of("paper.unpriced") : "";
  }

  private void summary(Paper paper, int row, int left, String key) {
    TableLine line = TableLine.of(key);
    paper.put(
        row,
        left,
        1,
        3,
        line.line() == null ? line.label() : Text.of("text.pair", line.label(), line.section()),
        Paper.Style.LABEL);
    paper.put(row, left + 3, 1, 1, figure(line, sheet), Paper.Style.NUMBER);
    paper.put(row, left + 4, 1, 1, line.unit(), Paper.Style.LABEL);
    paper.put(row, left + 5, 1, 1, "—", Paper.Style.LABEL);
  }

  private void headquarters(Paper paper) {
    int top = paper.height();
    List<List<Object>> lines =
        new ArrayList<>(
            List.of(
                List.of(
                    Text.of("field.office"),
                    Text.of("field.title"),
                    Text.of("paper.set-up"),
                    Text.of("paper.closed"))));
    snapshot
        .headquarters()
        .forEach(
            each ->
                lines.add(
                    List.of(
                        Hokkaido.nameOf(each.office()),
                        each.name(),
                        Dates.official(each.setUp()),
                        Dates.official(each.closed()))));
    while (lines.size() < 3) {
      lines.add(List.of("", "", "", ""));
    }
    paper.put(top, 0, lines.size(), 2, Text.of("paper.headquarters"), Paper.Style.HEADING);
    List<Integer> edges = List.of(2, 3, 6, 9, 12);
    for (int row = 0; row < lines.size(); row++) {
      for (int i = 0; i < 4; i++) {
        paper.put(
            top + row,
            edges.get(i),
            1,
            edges.get(i + 1) - edges.get(i),
            lines.get(row).get(i),
            row == 0 ? Paper.Style.HEADING : Paper.Style.WORDS);
      }
    }
  }
}

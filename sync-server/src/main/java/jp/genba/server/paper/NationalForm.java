package jp.genba.server.paper;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.files.Paper;
import jp.genba.office.Bureau;
import jp.genba.server.report.NationalBox;
import jp.genba.server.report.NationalReport;
import jp.genba.server.store.ReportSeries;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** 第4号様式 その1 and その2, each on one page. What is not known reads 未確認. */
public final class NationalForm {
  private static final List<Integer> WIDTHS = List.of(10, 22, 12, 8, 10, 22, 12, 8);
  private static final int HALF = 4;
  private static final List<Integer> TWO_BOXES = List.of(1, 3, 1, 3);
  private static final Text UNKNOWN = Text.of("national.unknown");

  private final NationalReport report;
  private final Paper paper;

  private NationalForm(NationalReport report) {
    this.report = report;
    this.paper = new Paper(Text.of("national.sheet." + report.form()), WIDTHS);
  }

  /** Takes what to call this edition, such as 第1報, and when it was sent, if it was. */
  public static Paper of(NationalReport report, Text edition, @Nullable Instant sent) {
    NationalForm form = new NationalForm(report);
    form.heading(edition, sent);
    if (report.part() == ReportSeries.NATIONAL_1) {
      form.outline();
    } else {
      form.damage();
    }
    Stream.concat(report.notes().stream(), Stream.of(Text.of("national.check-the-form")))
        .forEach(note -> form.paper.line(Text.of("paper.note", note), Paper.Style.PLAIN));
    return form.paper;
  }

  private void heading(Text edition, @Nullable Instant sent) {
    paper.line(paper.name(), Paper.Style.PLAIN);
    paper.line(
        Text.of("text.aside", Text.of("national.title." + report.form()), edition)
            .drilled(report.drill()),
        Paper.Style.TITLE);
    paper.boxes(
        2,
        0,
        TWO_BOXES,
        Text.of("national.sent"),
        Dates.official(sent),
        Text.of("national.as-of"),
        Dates.asOf(report.asOf()));
    paper.boxes(
        3,
        0,
        TWO_BOXES,
        Text.of("national.prefecture"),
        Text.of("national.hokkaido"),
        Text.of(report.office() instanceof Bureau ? "national.bureau" : "field.municipality"),
        report.office().name());
    paper.boxes(
        4,
        0,
        TWO_BOXES,
        label("disaster"),
        words("disaster"),
        label("reporter"),
        words("reporter"));
  }

  private void outline() {
    Instant began = JapanTime.tryParse(report.word("began"));
    paper.boxes(
        5,
        0,
        TWO_BOXES,
        label("place"),
        words("place"),
        label("began"),
        began == null ? words("began") : Dates.official(began));
    paragraphs("outline");
    int top = paper.height();
    int row = column(top, 0, Set.of("people"));
    paper.put(row, 0, 1, 2, Text.of("damage.total"), Paper.Style.HEADING);
    paper.put(row, 2, 1, 1, casualties(), Paper.Style.TOTAL);
    paper.put(row, 3, 1, 1, Text.of("form.unit.persons"), Paper.Style.LABEL);
    level(row + 1, column(top, HALF, Set.of("dwellings")));
    paragraphs("headquarters");
    paragraphs("measures");
  }

  /** While one of its three terms is not known, the sum is only a least number. */
  private Object casualties() {
    List<BigDecimal> known =
        Stream.of("dead", "missing", "injured")
            .map(report::figure)
            .filter(Objects::nonNull)
            .toList();
    BigDecimal sum = known.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    if (known.size() == 3) {
      return sum;
    }
    return sum.signum() == 0 ? UNKNOWN : Text.of("national.at-least", sum);
  }

  private void damage() {
    int top = paper.height();
    int row = column(top, 0, Set.of("people", "dwellings", "buildings", "affected"));
    BigDecimal amount = report.figure(NationalReport.AMOUNT);
    paper.put(row, 0, 1, 2, Text.of("damage.totalAmount"), Paper.Style.HEADING);
    paper.put(
        row, 2, 1, 1, amount == null ? Text.of("national.left-out") : amount, Paper.Style.NUMBER);
    paper.put(row, 3, 1, 1, Text.of("form.unit.thousand-yen"), Paper.Style.LABEL);
    level(row + 1, column(top, HALF, Set.of("other", "fires", "turnout")));
    List.of("headquarters", "relief", "remarks").forEach(this::paragraphs);
  }

  /** Takes the row below each half of the page, and fills the shorter half with an empty box. */
  private void level(int left, int right) {
    if (left != right) {
      paper.put(
          Math.min(left, right),
          left < right ? 0 : HALF,
          Math.abs(left - right),
          HALF,
          "",
          Paper.Style.WORDS);
    }
  }

  /** Lays out the boxes of these groups from a row down, and gives the row below them. */
  private int column(int top, int left, Set<String> groups) {
    List<NationalBox> boxes =
        NationalBox.of(report.part()).stream()
            .filter(
                box ->
                    groups.contains(box.group())
                        && (!box.isBeside() || report.figure(box.key()) != null))
            .toList();
    spans(boxes, top, left, NationalBox::groupLabel, Paper.Style.HEADING);
    spans(boxes, top, left + 1, NationalBox::label, Paper.Style.LABEL);
    int row = top;
    for (NationalBox box : boxes) {
      BigDecimal figure = report.figure(box.key());
      paper.put(
          row,
          left + 2,
          1,
          1,
          figure == null ? UNKNOWN : figure.setScale(box.kind().decimals()),
          Paper.Style.NUMBER);
      paper.put(row++, left + 3, 1, 1, box.unitLabel(), Paper.Style.LABEL);
    }
    return row;
  }

  /** One cell for each run of boxes that have the same words. */
  private void spans(
      List<NationalBox> boxes,
      int top,
      int column,
      Function<NationalBox, Text> words,
      Paper.Style style) {
    int first = 0;
    for (int next = 1; next <= boxes.size(); next++) {
      if (next == boxes.size()
          || !words.apply(boxes.get(next)).equals(words.apply(boxes.get(first)))) {
        paper.put(top + first, column, next - first, 1, words.apply(boxes.get(first)), style);
        first = next;
      }
    }
  }

  private void paragraphs(String box) {
    Text words = box.equals("remarks") ? Text.plain(report.word(box)) : words(box);
    paper.boxes(
        paper.height(), 0, List.of(1, 7), label(box), Text.of("view.lines", words, "\n\u3000"));
  }

  private Text words(String box) {
    return report.word(box).isEmpty() ? UNKNOWN : Text.plain(report.word(box));
  }

  /** The label of one of {@link NationalReport#wordBoxes}. */
  public static Text label(String box) {
    return Text.of("national.words." + box);
  }
}

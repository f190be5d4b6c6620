package jp.genba.server.paper;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.damage.Report;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.files.Paper;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.server.report.PrefectureReport;
import jp.genba.server.report.ReportSnapshot;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The papers of a damage report: a municipality's 別表2, or a bureau's 集計表 with each 別表2 attached.
 */
public final class DamagePapers {
  private DamagePapers() {}

  public static List<Paper> live(ReportSnapshot snapshot) {
    return of(snapshot, Text.of("paper.live"), null);
  }

  public static List<Paper> submitted(Submission submission) {
    return of(submission.snapshot(), submission.label(), submission.record().at());
  }

  public static List<Paper> of(ReportSnapshot snapshot, Text edition, @Nullable Instant sent) {
    if (snapshot.office() instanceof Municipality) {
      return DamageForm.of(snapshot, edition, sent);
    }
    Report report = snapshot.report();
    List<Paper> papers =
        new ArrayList<>(
            List.of(
                table(
                    snapshot,
                    edition,
                    town ->
                        report.sheet(town).isBlank()
                            ? Text.of("paper.no-records")
                            : Text.plain(""))));
    snapshot.office().municipalities().stream()
        .filter(town -> !report.sheet(town).isBlank())
        .forEach(town -> papers.addAll(DamageForm.of(snapshot.part(town), edition, null)));
    return papers;
  }

  /** The table of what the municipalities last submitted, with those very reports attached. */
  public static List<Paper> asSubmitted(Submissions submissions, ReportSnapshot snapshot) {
    List<Paper> papers =
        new ArrayList<>(
            List.of(
                table(
                    snapshot,
                    Text.of("paper.as-submitted"),
                    town ->
                        submissions
                            .latest(town)
                            .map(Submission::label)
                            .orElse(Text.of("paper.not-reported")))));
    List<Submission> latest =
        snapshot.office().municipalities().stream()
            .flatMap(town -> submissions.latest(town).stream())
            .toList();
    if (latest.stream().anyMatch(each -> each.snapshot().counted())) {
      papers.get(0).line(Text.of("paper.note", Text.of("paper.some-flash")), Paper.Style.PLAIN);
    }
    latest.forEach(each -> papers.addAll(submitted(each)));
    return papers;
  }

  private static Paper table(
      ReportSnapshot snapshot, Text edition, Function<Municipality, Text> state) {
    return table(
        Text.of("text.aside", Text.of("damage.table-title", snapshot.office().name()), edition)
            .drilled(snapshot.drill()),
        Text.of("text.pair", snapshot.word("cause"), Dates.asOf(snapshot.asOf())),
        snapshot.report().columns(),
        office -> state.apply((Municipality) office),
        snapshot.counted());
  }

  /** The table for all Hokkaido, with a column for each bureau. */
  public static Paper of(PrefectureReport report, Instant asOf) {
    Paper paper =
        table(
            report.title(),
            Text.of("text.pair", report.period(), Dates.asOf(asOf)),
            report.columns(),
            office ->
                requireNonNull(report.columns().get(office)).isBlank()
                    ? Text.of("paper.no-records")
                    : Text.plain(""),
            false);
    report.notes().forEach(note -> paper.line(Text.of("paper.note", note), Paper.Style.PLAIN));
    return paper;
  }

  private static Paper table(
      Text title,
      Text aside,
      Map<Office, Sheet> columns,
      Function<Office, Text> state,
      boolean countsOnly) {
    List<Office> offices = List.copyOf(columns.keySet());
    Sheet total = columns.values().stream().reduce(Sheet.EMPTY, Sheet::plus);
    List<Integer> widths = new ArrayList<>(List.of(14, 23, 8));
    widths.addAll(Collections.nCopies(offices.size() + 1, 10));
    Paper paper = new Paper(Text.of("paper.table-name"), widths);
    paper.line(title, Paper.Style.TITLE).line(aside, Paper.Style.PLAIN_RIGHT);
    List<Text> fixed =
        Stream.of("damage.section", "damage.item", "damage.unit").map(Text::of).toList();
    for (int i = 0; i < fixed.size(); i++) {
      paper.put(2, i, 2, 1, fixed.get(i), Paper.Style.HEADING);
    }
    for (int i = 0; i < offices.size(); i++) {
      paper.put(2, 3 + i, 1, 1, offices.get(i).name(), Paper.Style.HEADING);
      paper.put(3, 3 + i, 1, 1, state.apply(offices.get(i)), Paper.Style.HEADING);
    }
    paper.put(2, 3 + offices.size(), 2, 1, Text.of("damage.sum"), Paper.Style.HEADING);
    paper.repeatRowsSoFar();
    body(paper, columns.values(), total, countsOnly);
    total.caveats().forEach(caveat -> paper.line(Text.of("paper.note", caveat), Paper.Style.PLAIN));
    return paper;
  }

  private static void body(Paper paper, Collection<Sheet> sheets, Sheet total, boolean countsOnly) {
    List<TableLine> lines =
        TableLine.all().stream()
            .filter(line -> !(countsOnly && line.measure().isMoney()))
            .filter(
                line ->
                    (line.measure() != TableLine.Measure.UNPRICED && !line.isOfBreakdown())
                        || line.value(total).signum() > 0)
            .toList();
    int top = paper.height();
    for (int i = 0; i < lines.size(); i++) {
      TableLine line = lines.get(i);
      // The section is repeated for each item, since a cell merged down a page break is lost in
      // print.
      if (i == 0 || !lines.get(i - 1).key().equals(line.key())) {
        int rows =
            (int) lines.stream().skip(i).takeWhile(each -> each.key().equals(line.key())).count();
        paper.put(
            top + i,
            0,
            rows,
            1,
            line.line() == null ? line.section() : DamageForm.numbered(line.line()),
            Paper.Style.WORDS);
        paper.put(top + i, 1, rows, 1, line.label(), Paper.Style.WORDS);
      }
      paper.put(
          top + i,
          2,
          1,
          1,
          line.measure() == TableLine.Measure.UNPRICED ? Text.of("paper.unpriced") : line.unit(),
          Paper.Style.LABEL);
      int column = 3;
      for (Sheet sheet : sheets) {
        paper.put(
            top + i,
            column++,
            1,
            1,
            DamageForm.figure(line, sheet),
            line.isTotal() ? Paper.Style.TOTAL : Paper.Style.NUMBER);
      }
      paper.put(top + i, column, 1, 1, DamageForm.figure(line, total), Paper.Style.TOTAL);
    }
  }
}

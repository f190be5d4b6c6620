package jp.genba.server.paper;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.damage.Report;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.files.Paper;
import jp.genba.office.Municipality;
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
    List<Municipality> towns = snapshot.office().municipalities();
    List<Integer> widths = new ArrayList<>(List.of(14, 23, 8));
    widths.addAll(Collections.nCopies(towns.size() + 1, 10));
    Paper paper = new Paper(Text.of("paper.table-name"), widths);
    paper.line(
        Text.of("text.aside", Text.of("damage.table-title", snapshot.office().name()), edition)
            .drilled(snapshot.drill()),
        Paper.Style.TITLE);
    paper.line(
        Text.of("text.pair", snapshot.word("cause"), Dates.asOf(snapshot.asOf())),
        Paper.Style.PLAIN_RIGHT);
    List<Text> fixed =
        Stream.of("damage.section", "damage.item", "damage.unit").map(Text::of).toList();
    for (int i = 0; i < fixed.size(); i++) {
      paper.put(2, i, 2, 1, fixed.get(i), Paper.Style.HEADING);
    }
    for (int i = 0; i < towns.size(); i++) {
      paper.put(2, 3 + i, 1, 1, towns.get(i).name(), Paper.Style.HEADING);
      paper.put(3, 3 + i, 1, 1, state.apply(towns.get(i)), Paper.Style.HEADING);
    }
    paper.put(2, 3 + towns.size(), 2, 1, Text.of("damage.sum"), Paper.Style.HEADING);
    paper.repeatRowsSoFar();
    body(paper, snapshot);
    snapshot
        .report()
        .total()
        .caveats()
        .forEach(caveat -> paper.line(Text.of("paper.note", caveat), Paper.Style.PLAIN));
    return paper;
  }

  private static void body(Paper paper, ReportSnapshot snapshot) {
    Report report = snapshot.report();
    Sheet total = report.total();
    List<TableLine> lines =
        TableLine.all().stream()
            .filter(line -> !(snapshot.counted() && line.measure().isMoney()))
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
      for (Municipality town : snapshot.office().municipalities()) {
        paper.put(
            top + i,
            column++,
            1,
            1,
            DamageForm.figure(line, report.sheet(town)),
            line.isTotal() ? Paper.Style.TOTAL : Paper.Style.NUMBER);
      }
      paper.put(top + i, column, 1, 1, DamageForm.figure(line, total), Paper.Style.TOTAL);
    }
  }
}

package jp.genba.server.console.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.genba.damage.Report;
import jp.genba.relief.ReliefMeter;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.report.PrefectureReport;
import jp.genba.text.Text;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Meter;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * The 災害救助法 meters of an office's towns, and where this server knows it, the loss in all Hokkaido.
 */
final class ReliefCard {
  private ReliefCard() {}

  static View of(ConsoleContext context, Report report) {
    Optional<PrefectureReport.Loss> prefecture =
        PrefectureReport.loss(context.wholeDatabase(), report.scope());
    boolean lowered = prefecture.filter(PrefectureReport.Loss::reachesTheThreshold).isPresent();
    List<ReliefMeter> meters =
        report.scope().office().municipalities().stream()
            .map(town -> ReliefMeter.of(town, report.sheet(town)))
            .toList();
    Grid grid = Grid.headed();
    List<Text> unknown = new ArrayList<>();
    for (ReliefMeter meter : meters) {
      if (report.sheet(meter.town()).isBlank()) {
        unknown.add(meter.town().name());
      } else {
        grid.row(meter.town().name(), meter(meter, lowered));
      }
    }
    return Box.card(
        Text.of("relief.title"),
        prefecture
            .<View>map(all -> Note.notice(lowered ? Tone.WARNING : Tone.INFO, all.words()))
            .orElse(View.NONE),
        View.of(
                Note.heading(Text.of("prefecture.table")),
                PaperScreens.buttons(ChosenScope.address("/paper/prefecture", report.scope())))
            .onlyIf(prefecture.isPresent() && context.account().reachesEverything()),
        grid.onlyIf(unknown.size() < meters.size()),
        Note.quiet(Text.of("relief.no-records", unknown)).onlyIf(!unknown.isEmpty()),
        View.each(
            meters.stream().flatMap(meter -> meter.caveats().stream()).distinct().toList(),
            Note::quiet));
  }

  private static Meter meter(ReliefMeter meter, boolean lowered) {
    if (!lowered || meter.state() == ReliefMeter.State.ALONE) {
      return new Meter(meter.percent(), 100, meter.headline());
    }
    int threshold = meter.band().withPrefecture();
    return new Meter(
        (int) Math.min(100, meter.sixths() * 100 / (6L * threshold)),
        100,
        Text.of(
            meter.state() == ReliefMeter.State.BELOW ? "relief.below" : "relief.alone",
            meter.lost(),
            threshold));
  }
}

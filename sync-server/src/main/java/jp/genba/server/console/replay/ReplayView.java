package jp.genba.server.console.replay;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import jp.genba.flood.AlertLevel;
import jp.genba.flood.GaugeState;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plan;
import jp.genba.record.FieldRecord;
import jp.genba.record.GaugeReading;
import jp.genba.rule.Facts;
import jp.genba.rule.Gauge;
import jp.genba.rule.Observation;
import jp.genba.rule.Series;
import jp.genba.text.Text;
import jp.genba.web.river.Hydrograph;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** What a replay came to: the first time of each level, and then each site with its hydrograph. */
final class ReplayView {
  private static final int MOST_SPELLS = 40;
  private static final int MOST_NAMES = 100;

  /** A hydrograph spans a day. This much of it comes after the crest. */
  private static final Duration AFTER_THE_CREST = Duration.ofHours(8);

  private final ReplayFile file;
  private final PastReadings readings;

  private ReplayView(ReplayFile file) {
    this.file = file;
    this.readings = file.readings();
  }

  static View of(ReplayFile file) {
    return new ReplayView(file).whole();
  }

  private View whole() {
    Text town = file.plan().office().name();
    List<SiteReplay> sites = new ArrayList<>();
    List<Text> unread = new ArrayList<>();
    for (Plan.Site site : file.sites()) {
      SiteReplay.of(file.plan(), site, readings)
          .ifPresentOrElse(sites::add, () -> unread.add(site.name()));
    }
    sites.sort(Comparator.comparingInt(each -> -each.level()));
    return View.of(
        Note.notice(Tone.INFO, Text.of("replay.drill", town)),
        View.each(file.questions(), question -> Note.notice(Tone.WARNING, question)),
        Picker.again(Text.of("replay.again"), false).onlyIf(!file.questions().isEmpty()),
        sites.isEmpty()
            ? Note.notice(Tone.WARNING, Text.of("replay.nothing", town))
            : firsts(sites),
        Note.notice(Tone.UNKNOWN, Text.of("replay.unread", unread)).onlyIf(!unread.isEmpty()),
        names(Tone.WARNING, "replay.unknown", file.unknown()),
        View.each(sites, this::site),
        names(Tone.PLAIN, "replay.elsewhere", file.elsewhere()),
        View.each(file.notes(), Note::quiet));
  }

  private static View names(Tone tone, String key, List<String> names) {
    return View.of(
            Note.notice(
                tone, Text.of(key, names.size(), names.stream().limit(MOST_NAMES).toList())),
            Note.quiet(Text.of("replay.cut", MOST_NAMES, names.size()))
                .onlyIf(names.size() > MOST_NAMES))
        .onlyIf(!names.isEmpty());
  }

  private static View firsts(List<SiteReplay> sites) {
    record First(Instant at, int level, SiteReplay replay) {}
    List<First> firsts = new ArrayList<>();
    for (SiteReplay site : sites) {
      for (int level = 3; level <= 5; level++) {
        Optional<Instant> at = site.firstMet(level);
        if (at.isPresent()) {
          firsts.add(new First(at.get(), level, site));
        }
      }
    }
    firsts.sort(comparing(First::at).thenComparingInt(First::level));
    Grid grid = Grid.headed("replay.when", "replay.level", "replay.site", "replay.basis");
    firsts.forEach(
        first ->
            grid.row(
                first.at,
                badge(first.level),
                first.replay.site().name(),
                requireNonNullElse(first.replay.last().standard(), Text.of("replay.own-plan"))));
    return Box.card(
        Text.of("replay.firsts"),
        grid.orElse(Text.of("replay.none-met")),
        Note.quiet(Text.of("replay.levels-only")));
  }

  private static View badge(int level) {
    return Note.badge(Tone.ofLevel(level), AlertLevel.label(level));
  }

  private View site(SiteReplay replay) {
    Grid grid =
        Grid.headed(
            "replay.from", "replay.level", "replay.criterion", "replay.reading", "replay.until");
    for (SiteReplay.Spell spell : replay.spells().stream().limit(MOST_SPELLS).toList()) {
      grid.row(
          spell.from(),
          spell.isMet()
              ? badge(spell.level())
              : Note.badge(
                  Tone.PENDING,
                  Text.of(
                      "text.pair",
                      spell.verdict().state().label(),
                      AlertLevel.label(spell.level()))),
          spell.verdict().clause().condition().describe(),
          spell.verdict().outcome().used().stream().map(Observation::value).toList(),
          spell.until() == null ? Text.of("replay.to-the-end") : spell.until());
    }
    Text standard = replay.last().standard();
    // A gauge with no danger level says so itself, and its silence rules nothing out.
    boolean judged =
        replay.site().gauges().stream().anyMatch(gauge -> replay.last().caveat(gauge).isEmpty());
    boolean catalogued =
        replay.site().standard() && GaugeCatalogue.find(replay.site().id()).isPresent();
    return Box.card(
        Text.of("replay.of-site", replay.site().name()),
        standard == null ? View.of() : Note.of(standard),
        judged ? grid.orElse(Text.of("replay.none-met")) : grid,
        Note.quiet(Text.of("replay.cut", MOST_SPELLS, replay.spells().size()))
            .onlyIf(replay.spells().size() > MOST_SPELLS),
        View.each(replay.site().gauges(), gauge -> gauge(replay, gauge)),
        Note.quiet(GaugeCatalogue.credit()).onlyIf(catalogued));
  }

  private View gauge(SiteReplay replay, Gauge gauge) {
    NavigableMap<Instant, List<FieldRecord>> series = readings.at(gauge);
    if (series.isEmpty()) {
      return Note.notice(Tone.UNKNOWN, Text.of("replay.unread", gauge.name()));
    }
    FieldRecord crest =
        series.values().stream()
            .flatMap(List::stream)
            .reduce(
                (highest, next) ->
                    new GaugeReading(next).isAbove(new GaugeReading(highest)) ? next : highest)
            .orElseThrow();
    Instant end = requireNonNull(series.floorKey(crest.at().plus(AFTER_THE_CREST)));
    Series day = new Facts(readings, end, true, file.plan().timing()).readings(gauge);
    return View.of(
        replay
            .last()
            .caveat(gauge)
            .<View>map(words -> Note.notice(Tone.UNKNOWN, words))
            .orElse(View.of()),
        Note.of(
            Text.of(
                "replay.crest",
                gauge.name(),
                new GaugeReading(crest).shownLevel(),
                crest.at(),
                series.firstKey(),
                series.lastKey())),
        new Hydrograph(new GaugeState(gauge, day), end),
        Note.quiet(Text.of("replay.graph", end)));
  }
}

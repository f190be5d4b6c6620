package jp.genba.server.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.office.Municipality;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plan;
import jp.genba.rule.Gauge;
import jp.genba.text.Faults;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Takes a list of gauges into a plan, whole or not at all. A row corrects the gauge that it names,
 * or else adds it. A name that fits two gauges is never guessed.
 */
public final class GaugeListEdits {
  private final PlanFile file;
  private final RiverEdits rivers;
  private final Plan plan;
  private final List<Gauge> staffGauges;
  private final Set<String> taken = new HashSet<>();

  public GaugeListEdits(PlanFile file, List<Gauge> staffGauges) {
    this.file = file;
    this.rivers = new RiverEdits(file);
    this.plan = file.plan();
    this.staffGauges = staffGauges;
  }

  public void takeIn(List<GaugeListReader.Listed> list) {
    Faults faults = new Faults();
    for (GaugeListReader.Listed row : list) {
      try {
        take(row);
      } catch (Refusal refusal) {
        faults.add(refusal.at(Text.of("text.pair", row.line(), Refusal.quote(row.entry().name()))));
      }
    }
    faults.throwIfAny();
  }

  private void take(GaugeListReader.Listed row) {
    GaugeEntry entry = row.entry();
    Gauge gauge =
        only(plan.gauges().stream().filter(each -> isOn(each, row.river())), entry)
            .or(() -> only(catalogued(row.river()), entry))
            .or(() -> only(staffGauges.stream().filter(each -> !isPlanned(each)), entry))
            .orElse(null);
    if (gauge == null) {
      taken.add(rivers.addOwn(row.river(), entry));
      return;
    }
    if (!taken.add(gauge.id())) {
      throw new Refusal("planning.list-twice");
    }
    if (!isPlanned(gauge)) {
      rivers.add(gauge);
    }
    rivers.change(
        gauge.id(),
        new GaugeEntry(gauge.name().in(Language.JA), entry.marks(), entry.lat(), entry.lon()));
  }

  private boolean isPlanned(Gauge gauge) {
    return plan.gauges().stream().anyMatch(each -> each.id().equals(gauge.id()));
  }

  /** False only if the gauge is known to stand on another river. */
  private boolean isOn(Gauge gauge, String river) {
    List<String> names = new ArrayList<>();
    GaugeCatalogue.find(gauge.id()).ifPresent(station -> names.add(station.river()));
    for (Plan.Site site : plan.sites()) {
      if (site.gauges().contains(gauge)) {
        names.add(site.name().in(Language.JA));
        names.addAll(site.otherNames());
      }
    }
    return names.stream().noneMatch(name -> name.contains("川"))
        || names.stream().anyMatch(name -> Spelling.key(name).contains(Spelling.key(river)));
  }

  /** Names such as 栄橋 recur, so a gauge of another town must be on the same river as well. */
  private Stream<Gauge> catalogued(String river) {
    Municipality town = file.town();
    return GaugeCatalogue.all().stream()
        .filter(
            station ->
                river.isEmpty()
                    ? station.watchedBy().contains(town.id())
                    : Spelling.key(station.river()).equals(Spelling.key(river)))
        .filter(station -> station.watchedBy().stream().anyMatch(town.bureau()::covers))
        .map(GaugeCatalogue.Station::gauge);
  }

  private static Optional<Gauge> only(Stream<Gauge> among, GaugeEntry entry) {
    String name = key(entry.name());
    List<Gauge> found =
        among
            .filter(
                gauge ->
                    Stream.concat(
                            Stream.of(gauge.name().in(Language.JA)), gauge.otherNames().stream())
                        .anyMatch(each -> key(each).equals(name)))
            .toList();
    if (found.size() > 1) {
      throw new Refusal("planning.list-several", found.stream().map(Gauge::name).toList());
    }
    return found.stream().findFirst();
  }

  private static String key(String name) {
    return Spelling.key(name).replaceFirst("(?<=.)(水位)?観測所$", "");
  }
}

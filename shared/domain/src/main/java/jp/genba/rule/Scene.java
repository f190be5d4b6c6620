package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import java.util.List;
import jp.genba.office.Office;
import jp.genba.record.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The place that a condition is judged for: a river site, a lone finding, or a whole office.
 *
 * @param site null where the place is not one of a plan's sites
 */
public record Scene(
    Facts facts,
    Office office,
    @Nullable String site,
    List<Gauge> gauges,
    List<Observation> findings) {
  public static Scene of(Facts facts, Office office) {
    return new Scene(facts, office, null, List.of(), List.of());
  }

  /** The site's series of this signal, or one for each of the office's municipalities. */
  List<Series> series(Signal signal) {
    if (signal.about() == Signal.About.SITE) {
      return site == null ? List.of() : List.of(facts.atSite(site, signal, office));
    }
    return office.municipalities().stream()
        .map(town -> facts.inMunicipality(town, signal))
        .collect(toList());
  }
}

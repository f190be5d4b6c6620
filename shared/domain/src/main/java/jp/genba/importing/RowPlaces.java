package jp.genba.importing;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jp.genba.intake.Reading;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plan;
import jp.genba.record.Reference;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Settles which gauge or site a row names, by looking in the row's town, then its bureau, then
 * Hokkaido. Each name is looked up once, and refused once.
 */
final class RowPlaces {
  private final Reading reading;
  private final Map<List<Object>, List<String>> found = new HashMap<>();
  private final Map<String, Optional<Plan>> plans = new HashMap<>();
  private final Set<String> refused = new HashSet<>();
  private final Set<String> named = new HashSet<>();

  RowPlaces(Reading reading) {
    this.reading = reading;
  }

  /** The ids of all that the name fits. */
  List<String> ids(Reference reference, String name, @Nullable String town) {
    return found.computeIfAbsent(
        Arrays.asList(reference, name, town),
        key -> reading.plans().idsOf(reference, name, reading.officeOf(town)));
  }

  /** Puts its id in the place of each name that fits just one gauge or site. */
  void identify(JsonObject given, @Nullable String town) {
    identify(given, "gauge", Reference.GAUGE, town);
    identify(given, "site", Reference.SITE, town);
  }

  private void identify(
      JsonObject given, String field, Reference reference, @Nullable String town) {
    String name = Json.string(given, field);
    List<String> ids = name == null ? List.of() : ids(reference, name, town);
    if (ids.size() == 1) {
      given.addProperty(field, ids.get(0));
      if (reference == Reference.GAUGE && !ids.get(0).equals(name) && named.add(ids.get(0))) {
        GaugeCatalogue.find(ids.get(0)).ifPresent(station -> noteIfDistant(station, town));
      }
    }
  }

  /** The catalogue is incomplete, so a distant gauge may only share the name of the one meant. */
  private void noteIfDistant(GaugeCatalogue.Station station, @Nullable String town) {
    Office office = reading.officeOf(town);
    Office bureau = office instanceof Municipality own ? own.bureau() : office;
    if (bureau != null
        && !bureau.covers(station.standsIn())
        && station.watchedBy().stream().noneMatch(bureau::covers)) {
      reading.note(
          "intake.distant-gauge", station.title(), Hokkaido.office(station.standsIn()).name());
    }
  }

  /** The municipality that a bureau's reading of this gauge belongs to. */
  Optional<String> townOf(String gauge, Office bureau) {
    return plans
        .computeIfAbsent(gauge, id -> reading.planWith(id, bureau))
        .map(plan -> plan.office().id());
  }

  /** Refuses the first row with a name that fits no gauge, or several, and says what to do. */
  void refuseOnce(String gauge, @Nullable String town) {
    if (refused.add(gauge)) {
      try {
        reading.plans().resolve(Reference.GAUGE, gauge, reading.officeOf(town));
      } catch (Refusal why) {
        boolean unknown = ids(Reference.GAUGE, gauge, town).isEmpty();
        throw new Refusal(
            unknown ? "intake.unknown-gauge" : "intake.several-gauges",
            Refusal.quote(gauge),
            why.text());
      }
    }
  }
}

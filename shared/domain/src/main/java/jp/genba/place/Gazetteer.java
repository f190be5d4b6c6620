package jp.genba.place;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import jp.genba.compatibility.Internal;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Records;
import jp.genba.record.Words;
import jp.genba.review.Address;
import jp.genba.text.Refusal;

/**
 * The place names of an office's towns, as its records have them. The same records give the same
 * answers on every device and server.
 */
@Internal
public final class Gazetteer {
  private static final int MOST_TOWNS_KEPT = 40;

  /** A name further away than this says nothing of which district a position lies in. */
  private static final int DISTRICT_METRES = 5_000;

  /** Indexing takes far longer than a look-up. The key names the records that it was made from. */
  private static final Map<String, TownPlaces> INDEXED = new LinkedHashMap<>(16, 0.75f, true);

  private final Map<String, TownPlaces> towns = new TreeMap<>();

  private Gazetteer() {}

  public static Gazetteer of(Records records, Office office) {
    Gazetteer gazetteer = new Gazetteer();
    PlaceList.in(records, office).stream()
        .collect(groupingBy(PlaceList::municipality))
        .forEach((town, lists) -> gazetteer.towns.put(town, indexed(town, lists)));
    return gazetteer;
  }

  private static TownPlaces indexed(String town, List<PlaceList> lists) {
    String key =
        lists.stream()
            .flatMap(list -> list.parts().stream())
            .map(part -> part.text("list", "") + part.id() + part.version())
            .collect(joining(" "));
    synchronized (INDEXED) {
      TownPlaces places =
          INDEXED.computeIfAbsent(
              key,
              first ->
                  new TownPlaces(
                      town,
                      lists.stream().flatMap(list -> list.places().stream()).collect(toList())));
      if (INDEXED.size() > MOST_TOWNS_KEPT) {
        INDEXED.remove(INDEXED.keySet().iterator().next());
      }
      return places;
    }
  }

  public boolean isEmpty() {
    return towns.isEmpty();
  }

  /** The places that someone who has typed this may mean, the likeliest first. */
  public List<Place> suggest(String typed, int most) {
    String text = Refusal.quote(typed);
    Set<Place> found = new LinkedHashSet<>();
    towns.values().forEach(town -> found.addAll(town.names().containing(text)));
    for (boolean atTheStart : new boolean[] {true, false}) {
      for (TownPlaces town : towns.values()) {
        if (found.size() < most) {
          town.names().mentioning(text, atTheStart).limit(2L * most).forEach(found::add);
        }
      }
    }
    return found.stream().limit(most).collect(toList());
  }

  /** The places whose points lie nearest, however far that is. */
  public List<Place> nearest(Position to, int most) {
    return towns.values().stream()
        .flatMap(town -> town.nearest(to, most).stream())
        .sorted(Comparator.comparingDouble(place -> place.position().metresTo(to)))
        .limit(most)
        .collect(toList());
  }

  public Guess guess(Place place) {
    return requireNonNull(towns.get(place.municipality())).guess(place);
  }

  /**
   * About where an address of this town is. Empty where it names no place, or several far apart.
   */
  public Optional<Guess> locate(String address, String municipality) {
    TownPlaces town = towns.get(municipality);
    if (town == null) {
      return Optional.empty();
    }
    List<Place> places = town.names().containing(address);
    return town.guess(places.isEmpty() ? town.names().partsOf(address) : places);
  }

  /** What an address says beyond the place's name, as it was typed: 12-3 of 花川北5-3-12-3. */
  public String restOf(String address, Place place) {
    NameIndex names = requireNonNull(towns.get(place.municipality())).names();
    if (address.length() > Words.LINE.longest() || !names.containing(address).contains(place)) {
      return "";
    }
    // The name ends where the address is last that name and nothing more.
    int end = address.length();
    while (end > 0 && !names.isNameOf(address.substring(0, end), place)) {
      end--;
    }
    return address.substring(end).replaceFirst("^[-－‐−ーのノ]+(?=[0-9０-９])", "");
  }

  /**
   * The district that a record lies in: by its address where the town's names know it, or else by
   * the name nearest to its position, or else the first part of its address. Empty with none of
   * these.
   */
  public String districtOf(FieldRecord record) {
    String address = record.text("place", "");
    TownPlaces town = towns.get(record.municipality());
    if (town == null) {
      return Address.district(address, record.municipality());
    }
    Set<String> named =
        town.names().containing(address).stream().map(town::district).collect(toSet());
    if (named.size() == 1) {
      return named.iterator().next();
    }
    String written = Address.district(address, record.municipality());
    Position position = Position.of(record);
    return position == null || town.hasDistrict(written)
        ? written
        : town.nearest(position, 1).stream()
            .filter(place -> place.position().metresTo(position) <= DISTRICT_METRES)
            .map(town::district)
            .findFirst()
            .orElse(written);
  }
}

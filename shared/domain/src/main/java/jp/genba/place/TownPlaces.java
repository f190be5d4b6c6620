package jp.genba.place;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import jp.genba.record.Position;
import org.jspecify.annotations.Nullable;

/** One town's places, ready to be looked up. It never changes, so threads may share it. */
final class TownPlaces {
  private static final double METRES_PER_DEGREE = 111_195;
  private static final int WIDEST_GROUP_METRES = 2_000;

  /** Several names may share one point. */
  private static final int NEIGHBOURS = 8;

  private final Map<Place, Guess> guesses = new ConcurrentHashMap<>();
  private final NameIndex names;
  private final List<Place> southToNorth;
  private final double[] latitudes;
  private final Map<Place, String> districtOf = new ConcurrentHashMap<>();
  private volatile @Nullable Set<String> districts;

  TownPlaces(String municipality, List<Place> places) {
    names = new NameIndex(municipality, places);
    southToNorth = new ArrayList<>(names.places());
    southToNorth.sort(
        Comparator.<Place>comparingDouble(place -> place.position().lat())
            .thenComparing(Place::address));
    latitudes = southToNorth.stream().mapToDouble(place -> place.position().lat()).toArray();
  }

  NameIndex names() {
    return names;
  }

  String district(Place place) {
    return districtOf.computeIfAbsent(place, Place::district);
  }

  boolean hasDistrict(String name) {
    Set<String> all = districts;
    if (all == null) {
      all = southToNorth.stream().map(this::district).collect(toSet());
      districts = all;
    }
    return all.contains(name);
  }

  /** Searches outwards by latitude, and stops where that alone is further than all it has found. */
  List<Place> nearest(Position to, int count) {
    List<Place> found = new ArrayList<>();
    int at = Arrays.binarySearch(latitudes, to.lat());
    int north = at < 0 ? -at - 1 : at;
    int south = north - 1;
    double furthest = Double.POSITIVE_INFINITY;
    while (south >= 0 || north < latitudes.length) {
      boolean up =
          south < 0
              || (north < latitudes.length
                  && latitudes[north] - to.lat() < to.lat() - latitudes[south]);
      Place next = southToNorth.get(up ? north++ : south--);
      if (Math.abs(next.position().lat() - to.lat()) * METRES_PER_DEGREE > furthest) {
        break;
      }
      if (next.position().metresTo(to) < furthest) {
        found.add(next);
        found.sort(Comparator.comparingDouble(place -> place.position().metresTo(to)));
        if (found.size() > count) {
          found.remove(count);
        }
        furthest = found.size() < count ? furthest : found.get(count - 1).position().metresTo(to);
      }
    }
    return found;
  }

  /** The lists give no outlines, so a place is taken to reach as far as its nearest neighbour. */
  Guess guess(Place place) {
    return guesses.computeIfAbsent(
        place,
        first ->
            Guess.within(
                place.position(),
                nearest(place.position(), NEIGHBOURS).stream()
                    .mapToDouble(other -> other.position().metresTo(place.position()))
                    .filter(metres -> metres > 0)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY)));
  }

  /** The middle of several places that lie together; empty if they are scattered, or are none. */
  Optional<Guess> guess(List<Place> places) {
    if (places.size() <= 1) {
      return places.stream().findFirst().map(this::guess);
    }
    Position middle =
        new Position(
            places.stream().mapToDouble(place -> place.position().lat()).sum() / places.size(),
            places.stream().mapToDouble(place -> place.position().lon()).sum() / places.size());
    double spread =
        places.stream().mapToDouble(place -> place.position().metresTo(middle)).max().orElse(0);
    return spread > WIDEST_GROUP_METRES
        ? Optional.empty()
        : Optional.of(Guess.within(middle, spread + guess(places.get(0)).metres()));
  }
}

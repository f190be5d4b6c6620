package jp.genba.place;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.change.Recorder;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Digests;
import jp.genba.text.Json;

/**
 * The names that one file gave one town, kept as records so that they travel as records do. Each
 * record holds a part of the list, with a line for each place: its name, latitude, longitude and
 * ward, between tabs.
 */
@Internal
public record PlaceList(List<FieldRecord> parts) {
  /** A part is short enough not to keep a task waiting on a bad link. */
  private static final int PART_CHARACTERS = 30_000;

  /** The lists of an office's towns, the newest first. */
  public static List<PlaceList> in(Records records, Office office) {
    Map<String, List<FieldRecord>> byList = new LinkedHashMap<>();
    records.find(Query.of(RecordType.PLACE_NAMES).in(office)).stream()
        .sorted(Query.BY_TIME.reversed())
        .forEach(
            part ->
                byList
                    .computeIfAbsent(
                        part.municipality() + part.text("list", ""), first -> new ArrayList<>())
                    .add(part));
    return byList.values().stream().map(PlaceList::new).collect(toList());
  }

  public String id() {
    return parts.get(0).text("list", "");
  }

  public String municipality() {
    return parts.get(0).municipality();
  }

  /** The name of the file that it came from. */
  public String title() {
    return parts.get(0).text("title", "");
  }

  public Instant at() {
    return parts.get(0).at();
  }

  /** Leaves out any line that is not in the form above, since any device may have written it. */
  public List<Place> places() {
    List<Place> places = new ArrayList<>();
    for (FieldRecord part : parts) {
      for (String line : part.text("names", "").split("\n", -1)) {
        String[] cells = line.split("\t", -1);
        Position position = cells.length < 3 ? null : Position.parse(cells[1] + "," + cells[2]);
        if (position != null) {
          places.add(
              new Place(municipality(), cells.length > 3 ? cells[3] : "", cells[0], position));
        }
      }
    }
    return places;
  }

  public void withdraw(Recorder recorder) {
    parts.forEach(part -> recorder.edit(part.id(), Json.of("withdrawn", true)));
  }

  /**
   * Keeps a town's places. They take the place of each earlier list that they mostly repeat, so a
   * new edition replaces the old, while another ward or a few local names are added to what is
   * there.
   *
   * @return false if the town had just these already
   */
  static boolean save(List<Place> places, Municipality town, String title, Recorder recorder) {
    List<PlaceList> held = in(recorder.ledger(), town);
    Set<String> lines =
        places.stream().map(PlaceList::line).collect(toCollection(LinkedHashSet::new));
    if (held.stream()
        .anyMatch(
            list -> list.places().stream().map(PlaceList::line).collect(toSet()).equals(lines))) {
      return false;
    }
    Set<String> names = places.stream().map(Place::name).collect(toSet());
    for (PlaceList list : held) {
      List<Place> earlier = list.places();
      if (2 * earlier.stream().filter(place -> names.contains(place.name())).count()
          > earlier.size()) {
        list.withdraw(recorder);
      }
    }
    String id = Digests.uuid("places " + town.id() + recorder.now() + lines);
    StringBuilder part = new StringBuilder();
    for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
      part.append(each.next()).append('\n');
      if (part.length() >= PART_CHARACTERS || !each.hasNext()) {
        recorder.create(
            RecordType.PLACE_NAMES,
            Json.of(
                "municipality",
                town.id(),
                "at",
                recorder.now(),
                "title",
                title,
                "list",
                id,
                "names",
                part.toString()));
        part.setLength(0);
      }
    }
    return true;
  }

  private static String line(Place place) {
    return String.join(
            "\t",
            place.name(),
            Guess.degrees(place.position().lat()).getAsString(),
            Guess.degrees(place.position().lon()).getAsString(),
            place.ward())
        .trim();
  }
}

package jp.genba.place;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import jp.genba.change.Recorder;
import jp.genba.compatibility.Internal;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.Position;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A file of place names, read and checked: Geolonia's JSON for one town or ward, or the CSV of
 * Geolonia or of 位置参照情報. Nothing is stored until the whole file has been found sound.
 */
@Internal
public final class PlaceFile {
  private static final int MOST_NAMES_OF_A_TOWN = 20_000;
  private static final int LONGEST_NAME = 60;

  /** Even the town with the fewest names has one this near to its hall. */
  private static final int HALL_METRES = 30_000;

  private static final Pattern JSON = Pattern.compile("\\[[ \\t-\\r]*\\{[^}]*\"town\"");

  /** The points given for one name. The finer 位置参照情報 has one for each block. */
  private static final class Points {
    double lat;
    double lon;
    int count;
  }

  private record Name(String ward, String name) {}

  private final String file;
  private final Office wanted;
  private final Map<Municipality, Map<Name, Points>> towns = new LinkedHashMap<>();
  private int withoutPosition;
  private int misplaced;
  private int elsewhere;
  private @Nullable Text firstMisplaced;

  private PlaceFile(String file, Office wanted) {
    this.file = file;
    this.wanted = wanted;
  }

  /** Whether it begins as a file of place names does. Refuses a file that is no text. */
  public static boolean begins(InputFile file) {
    String head = Spelling.strip(file.head());
    return JSON.matcher(head).lookingAt() || PlaceTable.begins(head);
  }

  /**
   * Reads the names that lie in this office. Refuses a file that is damaged, or of another place.
   */
  public static PlaceFile read(InputFile file, Office wanted) {
    PlaceFile read = new PlaceFile(file.name(), wanted);
    String head = file.isWorkbook() ? "" : Spelling.strip(file.head());
    if (head.startsWith("[")) {
      read.readJson(file);
    } else if (PlaceTable.begins(head)) {
      new PlaceTable(file, read).read();
    } else {
      throw new Refusal("place.not-place-names", file.name());
    }
    read.check();
    return read;
  }

  /** The municipality that a publisher's name or code means, such as 礼文郡礼文町 or 札幌市北区. */
  public static Optional<Municipality> townNamed(String written) {
    String name = Wards.named(written).isEmpty() ? written : Wards.SAPPORO;
    return Hokkaido.find(name.replaceFirst("^.{1,3}郡", "")) instanceof Municipality town
        ? Optional.of(town)
        : Optional.empty();
  }

  private String title() {
    return Refusal.quote(
        file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1));
  }

  /** This format does not say which town it is of. The publisher's name for the file does. */
  private void readJson(InputFile given) {
    String stem = Spelling.narrow(title()).replaceFirst("[ _(.].*", "");
    Optional<Municipality> named = townNamed(stem);
    if (named.isPresent() && !wanted.covers(named.get().id())) {
      throw new Refusal("place.other-town", file, named.get().name(), wanted.name());
    }
    Municipality town =
        wanted instanceof Municipality only
            ? only
            : named.orElseThrow(() -> new Refusal("place.which-town", file));
    int number = 1;
    try (JsonReader reader = new JsonReader(given.reader())) {
      reader.setStrictness(Strictness.STRICT);
      reader.beginArray();
      for (; reader.hasNext(); number++) {
        if (!(Json.next(reader) instanceof JsonObject entry)
            || Json.string(entry, "town") == null) {
          throw new Refusal("place.not-place-names", file);
        }
        add(
            town,
            Wards.named(stem),
            member(entry, "town"),
            member(entry, "koaza"),
            member(entry, "lat"),
            member(entry, entry.has("lon") ? "lon" : "lng"),
            Text.of("place.entry", file, number));
      }
      reader.endArray();
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new Refusal("place.not-place-names", file);
      }
    } catch (IOException | IllegalStateException cutShort) {
      throw new Refusal("place.damaged", Text.of("place.entry", file, number));
    }
  }

  private static String member(JsonObject entry, String name) {
    return entry.has(name) && !entry.get(name).isJsonNull() ? Json.typed(entry.get(name)) : "";
  }

  /** Takes one row. The town is null for a row outside Hokkaido. */
  void add(
      @Nullable Municipality town,
      String ward,
      String oaza,
      String koaza,
      String lat,
      String lon,
      Text where) {
    if (town == null || !wanted.covers(town.id())) {
      elsewhere++;
      return;
    }
    String name =
        Spelling.strip(
            Spelling.strip(oaza).replaceFirst("^[(（]大字なし[)）]$", "") + " " + Spelling.strip(koaza));
    if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
      throw new Refusal("place.bad-name", Refusal.quote(name)).at(where);
    }
    if (name.isEmpty() || (Spelling.isBlank(lat) && Spelling.isBlank(lon))) {
      withoutPosition++;
      return;
    }
    Position position = Position.parse(Spelling.strip(lat) + "," + Spelling.strip(lon));
    if (position == null || !isInHokkaido(position)) {
      misplaced++;
      if (firstMisplaced == null) {
        firstMisplaced =
            Text.of("place.not-in-hokkaido", where, name, Refusal.quote(lat), Refusal.quote(lon));
      }
      return;
    }
    Map<Name, Points> names = towns.computeIfAbsent(town, first -> new LinkedHashMap<>());
    Points points = names.computeIfAbsent(new Name(ward, name), first -> new Points());
    points.lat += position.lat();
    points.lon += position.lon();
    points.count++;
    if (names.size() > MOST_NAMES_OF_A_TOWN) {
      throw new Refusal("place.too-many", file, town.name(), MOST_NAMES_OF_A_TOWN);
    }
  }

  private static boolean isInHokkaido(Position position) {
    return position.lat() > 41
        && position.lat() < 46
        && position.lon() > 139
        && position.lon() < 149;
  }

  /** The publishers' own files have the odd stray point. Many of them mean other coordinates. */
  private void check() {
    int sound =
        towns.values().stream()
            .flatMap(names -> names.values().stream())
            .mapToInt(points -> points.count)
            .sum();
    if (firstMisplaced != null && misplaced * 20 > sound) {
      throw new Refusal(List.of(firstMisplaced, Text.of("place.other-coordinates", misplaced)));
    }
    if (towns.isEmpty()) {
      throw new Refusal("place.none", file, wanted.name());
    }
    for (Municipality town : towns.keySet()) {
      Position hall = new Position(town.lat(), town.lon());
      double nearest =
          places(town).stream()
              .mapToDouble(place -> place.position().metresTo(hall))
              .min()
              .orElse(0);
      if (nearest > HALL_METRES) {
        throw new Refusal("place.far-away", file, town.name(), Math.round(nearest / 1000));
      }
    }
  }

  private List<Place> places(Municipality town) {
    List<Place> places = new ArrayList<>();
    requireNonNull(towns.get(town))
        .forEach(
            (name, points) ->
                places.add(
                    new Place(
                        town.id(),
                        name.ward,
                        name.name,
                        new Position(points.lat / points.count, points.lon / points.count))));
    return places;
  }

  /** Stores the names, and says for each town what came of it, and what was left out. */
  public List<Text> saveTo(Recorder recorder) {
    List<Text> said = new ArrayList<>();
    for (Municipality town : towns.keySet()) {
      List<Place> places = places(town);
      boolean fresh = PlaceList.save(places, town, title(), recorder);
      said.add(
          Text.of(
              fresh ? "place.imported" : "place.unchanged", title(), town.name(), places.size()));
    }
    if (withoutPosition > 0) {
      said.add(Text.of("place.without-position", withoutPosition));
    }
    if (firstMisplaced != null) {
      said.add(Text.of("place.misplaced", misplaced, firstMisplaced));
    }
    if (elsewhere > 0) {
      said.add(Text.of("place.elsewhere", elsewhere, wanted.name()));
    }
    return said;
  }
}

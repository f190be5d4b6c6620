package jp.genba.web.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.Reader;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import jp.genba.order.Order;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.tile.MapFiles;
import jp.genba.zone.Zone;
import jp.genba.zone.ZoneFile;
import jp.genba.zone.ZoneKind;
import jp.genba.zone.Zones;
import org.jspecify.annotations.Nullable;

/** The files of zones and districts that an office has taken in, as far as they are here. */
record TownZones(List<TownZones.Source> sources) {
  /** A file's name is its hash, so what was read under a name is never out of date. */
  private static final Map<String, SoftReference<Zones>> READ = new HashMap<>();

  /**
   * One file.
   *
   * @param zones null while the file has yet to arrive, and if it cannot be read
   */
  record Source(ZoneKind kind, String town, String hash, @Nullable Zones zones) {}

  static TownZones of(ScreenContext context) {
    List<Source> sources = new ArrayList<>();
    for (FieldRecord pack :
        context.<List<FieldRecord>>read(records -> records.find(Query.of(RecordType.MAP)))) {
      ZoneKind kind = ZoneKind.find(pack.text("layer", ""));
      for (String town : pack.municipalities()) {
        if (kind != null && context.office().covers(town)) {
          sources.add(
              new Source(
                  kind,
                  town,
                  pack.text("hash", ""),
                  read(context.tiles().folder().resolve(MapFiles.nameOf(pack)))));
        }
      }
    }
    sources.sort(comparing(Source::kind).thenComparing(Source::town).thenComparing(Source::hash));
    return new TownZones(sources);
  }

  private static synchronized @Nullable Zones read(Path file) {
    if (!Files.exists(file)) {
      return null;
    }
    String name = file.getFileName().toString();
    Zones zones = Optional.ofNullable(READ.get(name)).map(SoftReference::get).orElse(null);
    if (zones == null) {
      try (Reader text = Files.newBufferedReader(file, UTF_8)) {
        zones = ZoneFile.read(text);
      } catch (IOException | Refusal unreadable) {
        // The screens then say that these zones are not known here.
        return null;
      }
      READ.put(name, new SoftReference<>(zones));
    }
    return zones;
  }

  List<Source> of(ZoneKind kind) {
    return sources.stream().filter(source -> source.kind() == kind).collect(toList());
  }

  /** The districts of a town, as far as they have boundaries. */
  List<Zone> districts(String town) {
    return of(ZoneKind.DISTRICTS).stream()
        .filter(source -> source.town().equals(town))
        .map(Source::zones)
        .filter(Objects::nonNull)
        .flatMap(zones -> zones.all().stream())
        .collect(toList());
  }

  /** Those of an order's districts that cannot be drawn. */
  List<String> withoutABoundary(Order order) {
    List<String> drawn =
        new ArrayList<>(
            order.among(
                districts(order.record().municipality()).stream()
                    .map(Zone::name)
                    .collect(toSet())));
    List<String> missing = new ArrayList<>(order.districts());
    missing.removeAll(order.only(drawn).among(missing));
    return missing;
  }

  /** The gravest order in force for each of these districts of a town that has one. */
  static Map<String, Order> ordered(List<Order> inForce, String town, Collection<Zone> districts) {
    Set<String> names = districts.stream().map(Zone::name).collect(toSet());
    Map<String, Order> ordered = new HashMap<>();
    inForce.stream()
        .filter(order -> order.record().municipality().equals(town))
        .forEach(
            order ->
                order
                    .among(names)
                    .forEach(
                        name ->
                            ordered.merge(
                                name, order, BinaryOperator.maxBy(comparingInt(Order::level)))));
    return ordered;
  }
}

package jp.genba.web.map;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jp.genba.record.Amount;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.record.Shape;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.map.RecordIndex.Mark;
import jp.genba.web.record.RecordViews;
import jp.genba.web.record.Search;
import jp.genba.web.screen.ScreenContext;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * A layer for each type of record. Every record in view is in exactly one group, which is drawn
 * where its gravest record lies and looks as that one does. The page joins groups that would touch.
 */
final class RecordLayers {
  private static final int CELL_PIXELS = 40;

  /** However wide a view is asked for, the answer has no more cells than this across. */
  private static final int MOST_CELLS_ACROSS = 120;

  /** A degree of latitude takes this many times the pixels of one of longitude, in Hokkaido. */
  private static final double STRETCH = 1.37;

  private static final int MOST_SHAPES = 500;
  private static final int MOST_LISTED = 30;

  private static final class Group {
    private final Envelope box = new Envelope();
    private Mark gravest;
    private int count;

    private Group(Mark first) {
      gravest = first;
    }

    private void add(Mark mark, Position position) {
      count++;
      box.expandToInclude(position.lon(), position.lat());
      if (mark.rank() >= gravest.rank() && Mark.GRAVEST_FIRST.compare(mark, gravest) < 0) {
        gravest = mark;
      }
    }
  }

  private static final class Tally {
    private final Map<Long, Group> groups = new HashMap<>();
    private final Set<Look> looks = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Mark> shaped = new ArrayList<>();
    private int count;
  }

  private final ScreenContext context;
  private final long since;

  /** The request's {@code hours} leaves out older records. */
  RecordLayers(ScreenContext context) {
    this.context = context;
    this.since =
        context.request().has("hours")
            ? context
                .replica()
                .now()
                .minus(Duration.ofHours(context.request().number("hours")))
                .toEpochMilli()
            : Long.MIN_VALUE;
  }

  List<Layer> of(Collection<Mark> marks, Viewport view) {
    double cell = CELL_PIXELS * view.degreesPerPixel();
    double span =
        context.request().has("box") ? Math.max(view.box().getWidth(), view.box().getHeight()) : 0;
    while (span / cell > MOST_CELLS_ACROSS) {
      cell *= 2;
    }
    Map<RecordType, Tally> tallies = new EnumMap<>(RecordType.class);
    int unplaced = 0;
    for (Mark mark : marks) {
      if (mark.at() < since) {
        continue;
      }
      Position position = mark.position();
      if (position == null) {
        unplaced++;
        continue;
      }
      Tally tally = tallies.computeIfAbsent(mark.type(), type -> new Tally());
      tally.count++;
      tally.looks.add(mark.look());
      if (view.box().contains(position.lon(), position.lat())) {
        long column = (long) ((position.lon() + 180) / cell);
        long row = (long) ((position.lat() + 90) * STRETCH / cell);
        long key = column * 100_000_007 + row;
        tally.groups.computeIfAbsent(key, free -> new Group(mark)).add(mark, position);
      }
      if (mark.shape() != null && shows(view, mark.shape())) {
        tally.shaped.add(mark);
      }
    }
    List<Layer> layers = new ArrayList<>();
    tallies.forEach((type, tally) -> layers.add(layer(type, tally, view)));
    if (unplaced > 0) {
      layers.add(
          new Layer(context, "unplaced", Look.NOTHING)
              .with("records", true)
              .with("count", unplaced)
              .note(
                  Text.of("map.unplaced", grouped(unplaced)),
                  Url.of("/records", "state", Search.State.UNPLACED)));
    }
    return layers;
  }

  /** A shape that would lie under its own pin is left out. */
  private static boolean shows(Viewport view, Shape shape) {
    Envelope box = shape.geometry().getEnvelopeInternal();
    return view.box().intersects(box) && box.maxExtent() > 8 * view.degreesPerPixel();
  }

  private Layer layer(RecordType type, Tally tally, Viewport view) {
    Layer layer =
        new Layer(context, type.id(), type.label())
            .with("records", true)
            .with("count", tally.count)
            .explaining(tally.looks);
    for (Group group : tally.groups.values()) {
      Mark mark = group.gravest;
      layer
          .pin(requireNonNull(mark.position()), mark.look())
          .approximate(mark.approximate())
          .matters(mark.look().isNews())
          .group(group.count, group.box, mark.id());
    }
    tally.shaped.sort(Mark.GRAVEST_FIRST);
    if (tally.shaped.size() > MOST_SHAPES) {
      layer.note(Text.of("map.shapes-cut", type.label(), MOST_SHAPES), "");
    }
    return layer.with(
        "shapes",
        Json.array(
            tally.shaped.subList(0, Math.min(MOST_SHAPES, tally.shaped.size())),
            mark -> shape(simplified(requireNonNull(mark.shape()), view), mark.look())));
  }

  private static Shape simplified(Shape shape, Viewport view) {
    // As a line, because simplifying a polygon drops half of one that crosses itself.
    Geometry whole = shape.geometry();
    Coordinate[] kept =
        DouglasPeuckerSimplifier.simplify(
                whole.getFactory().createLineString(whole.getCoordinates()),
                view.degreesPerPixel() / 2)
            .getCoordinates();
    if (!shape.isArea()) {
      return new Shape(whole.getFactory().createLineString(kept));
    }
    return kept.length < 4 || !kept[0].equals(kept[kept.length - 1])
        ? shape
        : new Shape(whole.getFactory().createPolygon(kept));
  }

  private static JsonObject shape(Shape shape, Look look) {
    return Json.of("tone", look.tone().css(), "geometry", shape.toGeoJson());
  }

  /** These records alone, each with its own pin. */
  Layer named(List<FieldRecord> records) {
    Layer layer = new Layer(context, "named", Text.of("records.records"));
    RecordViews views = RecordViews.of(context);
    JsonArray shapes = new JsonArray();
    for (FieldRecord record : records) {
      Shape shape = Shape.of(record);
      Position position = RecordIndex.positionOf(record, shape);
      if (position != null) {
        layer
            .pin(position, Look.of(record))
            .approximate(Position.isApproximate(record))
            .link(views.title(record), Url.record(record.id()));
      }
      if (shape != null) {
        shapes.add(shape(shape, Look.of(record)));
      }
    }
    return layer.with("shapes", shapes);
  }

  /**
   * The records of some groups, the gravest first.
   *
   * @param groups each a type and a box, as in {@code building:141.3,43.1,141.4,43.2}
   */
  List<Mark> within(Collection<Mark> marks, List<String> groups) {
    Map<RecordType, List<Envelope>> boxes = new EnumMap<>(RecordType.class);
    for (String group : groups) {
      int colon = group.indexOf(':');
      boxes
          .computeIfAbsent(
              RecordType.parse(group.substring(0, Math.max(0, colon))), type -> new ArrayList<>())
          .add(Viewport.box(group.substring(colon + 1)));
    }
    return marks.stream()
        .filter(
            mark -> {
              Position position = mark.position();
              return position != null
                  && mark.at() >= since
                  && boxes.getOrDefault(mark.type(), List.of()).stream()
                      .anyMatch(box -> box.contains(position.lon(), position.lat()));
            })
        .sorted(Mark.GRAVEST_FIRST)
        .collect(toList());
  }

  /**
   * Links to some of these records, from the request's {@code from} on, and where the rest begin.
   */
  JsonObject links(List<Mark> marks) {
    int from =
        Math.min(
            marks.size(), context.request().has("from") ? context.request().number("from") : 0);
    int until = Math.min(marks.size(), from + MOST_LISTED);
    RecordViews views = RecordViews.of(context);
    List<FieldRecord> records =
        context.read(
            ledger ->
                marks.subList(from, until).stream()
                    .map(mark -> ledger.get(mark.id()))
                    .filter(Objects::nonNull)
                    .collect(toList()));
    return Json.of(
        "links",
        Json.array(
            records,
            record -> {
              List<Text> details = new ArrayList<>(List.of(views.origin(record)));
              Optional.ofNullable(Shape.of(record)).ifPresent(shape -> details.add(shape.size()));
              details.addAll(views.words().marks(record));
              return Json.of(
                  "words", views.title(record).in(context.language()),
                  "detail", Text.plain(details).in(context.language()),
                  "address", Url.record(record.id()));
            }),
        "next",
        until,
        "more",
        until == marks.size()
            ? ""
            : Text.of("map.more", grouped(marks.size() - until)).in(context.language()));
  }

  private static String grouped(int count) {
    return Amount.grouped(BigDecimal.valueOf(count), 0);
  }
}

package jp.genba.export;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import jp.genba.plan.Plans;
import jp.genba.record.Amount;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.Kind;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Reference;
import jp.genba.record.Shape;
import jp.genba.record.Token;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Records as a table or as GeoJSON. Both import back unchanged: each row carries its id and its
 * version, so that only what someone changed in the file becomes an edit.
 *
 * @param query with no types, it takes every observation
 * @param wanted which of the query's records to take
 * @param personal whether to include personal details
 */
public record Export(
    Records records, Query query, Predicate<FieldRecord> wanted, boolean personal) {
  public Export(Records records, Query query, boolean personal) {
    this(records, query, record -> true, personal);
  }

  /** Hands over the header and then a row for each record. A cell is a number or a string. */
  public void rows(Language language, Consumer<List<?>> writer) {
    Set<RecordType> types = EnumSet.noneOf(RecordType.class);
    query.types().forEach(id -> types.add(RecordType.parse(id)));
    each((type, record) -> types.add(type));
    Map<String, Field> fields = columns(types);

    List<Object> heading = new ArrayList<>(List.of("id", Text.of("export.type").in(language)));
    heading.addAll(Columns.headings(fields.values(), language));
    heading.add(Text.of("export.version").in(language));
    writer.accept(heading);
    UnaryOperator<String> gauges = gaugeNames(language);
    each(
        (type, record) -> {
          List<Object> cells =
              new ArrayList<>(
                  List.of(record.id(), Columns.word(RecordType.NAMES, type.id(), language)));
          fields
              .keySet()
              .forEach(name -> cells.add(cell(record, type.field(name), language, gauges)));
          cells.add(record.version());
          writer.accept(cells);
        });
  }

  /** The time and the municipality, then each type's own fields, then the rest that all share. */
  private Map<String, Field> columns(Set<RecordType> types) {
    List<Field> all = types.stream().flatMap(type -> type.fields().stream()).collect(toList());
    all.sort(
        comparing(
            field ->
                Columns.isCommon(field) && !Set.of("at", "municipality").contains(field.name())));
    Map<String, Field> fields = new LinkedHashMap<>();
    // An empty cell would clear its field when the file comes back, so the whole column goes.
    all.stream()
        .filter(
            field ->
                types.stream()
                    .allMatch(type -> type.field(field.name()) == null || isShown(type, field)))
        .forEach(field -> fields.putIfAbsent(field.name(), field));
    return fields;
  }

  private boolean isShown(RecordType type, Field field) {
    return personal || !type.mayBePersonal(field.name());
  }

  private UnaryOperator<String> gaugeNames(Language language) {
    Plans plans = Plans.in(records);
    Map<String, String> names = new HashMap<>();
    return gauge ->
        names.computeIfAbsent(
            gauge,
            id -> {
              String name = plans.nameOf(Reference.GAUGE, id).in(language);
              return plans.idOf(Reference.GAUGE, name, null).equals(Optional.of(id)) ? name : id;
            });
  }

  private Object cell(
      FieldRecord record, @Nullable Field field, Language language, UnaryOperator<String> gauges) {
    JsonElement value = field == null ? null : record.fields().get(field.name());
    if (field == null || value == null) {
      return "";
    }
    Kind kind = field.kind().within(record.fields());
    if (kind instanceof Amount && kind.rank(value) != null) {
      return value.getAsBigDecimal();
    }
    if (kind == Reference.GAUGE) {
      return gauges.apply(Json.typed(value));
    }
    // Excel leaves a time with its offset alone, and would drop the seconds of any other.
    if (kind == Token.TIME) {
      return Json.typed(value);
    }
    String words = kind.show(value).in(kind == Token.MUNICIPALITY ? Language.JA : language);
    return readsBack(kind, words, value) ? words : Json.typed(value);
  }

  private static boolean readsBack(Kind kind, String words, JsonElement value) {
    try {
      return kind.parse(new JsonPrimitive(words)).equals(value);
    } catch (Refusal unreadable) {
      return false;
    }
  }

  /**
   * A FeatureCollection. A record's geometry is its line or area, or else its position, or else
   * none.
   */
  public String geoJson() {
    StringJoiner features =
        new StringJoiner(",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "\n]}\n");
    each((type, record) -> features.add(feature(type, record).toString()));
    return features.toString();
  }

  private JsonObject feature(RecordType type, FieldRecord record) {
    JsonObject properties = Json.of("id", record.id(), "type", type.id());
    for (Field field : type.fields()) {
      if (isShown(type, field) && record.fields().has(field.name())) {
        properties.add(field.name(), record.fields().get(field.name()));
      }
    }
    properties.addProperty("version", record.version());
    Shape shape = properties.has("shape") ? Shape.of(record) : null;
    JsonObject geometry = null;
    if (shape != null) {
      properties.remove("shape");
      properties.addProperty(
          shape.isArea() ? "shapeHectares" : "shapeMetres",
          shape.isArea() ? shape.hectares() : BigDecimal.valueOf(shape.metres()));
      geometry = shape.toGeoJson();
    } else if (Position.of(record) != null) {
      JsonArray coordinates = Json.array(List.of("lon", "lat"), properties::remove);
      geometry = Json.of("type", "Point", "coordinates", coordinates);
    }
    return Json.of("type", "Feature", "geometry", geometry, "properties", properties);
  }

  private void each(BiConsumer<RecordType, FieldRecord> writer) {
    records.eachInOrder(
        query,
        record -> {
          RecordType type = RecordType.find(record.type());
          if (type != null
              && wanted.test(record)
              && (record.isObservation() || !query.types().isEmpty())) {
            writer.accept(type, record);
          }
        });
  }
}

package jp.genba.shelter;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import jp.genba.office.Office;
import jp.genba.record.Choice;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Several;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/** An office's shelters that are designated for one hazard. One that is not is never among them. */
public final class Shelters {
  public static final Choice HAZARDS =
      (Choice) ((Several) requireNonNull(RecordType.SHELTER.field("hazards")).kind()).each();

  /**
   * A place to flee to (指定緊急避難場所).
   *
   * @param lodging whether people can also stay there (指定避難所)
   * @param note may limit its use, as in 洪水時は2階以上
   */
  public record Shelter(
      String id,
      String title,
      String address,
      @Nullable Position position,
      boolean lodging,
      String note) {}

  private final List<Shelter> all;

  private Shelters(List<Shelter> all) {
    this.all = all;
  }

  /** Takes the hazard's id, such as {@code flood}, or its name. Refuses an unknown one. */
  public static Shelters fitFor(String hazard, Office office, Records records) {
    String id = HAZARDS.parse(new JsonPrimitive(hazard)).getAsString();
    return new Shelters(
        records.find(Query.of(RecordType.SHELTER).in(office).drill(false)).stream()
            .filter(record -> record.text("duplicateOf") == null && isFit(record, id))
            .map(Shelters::shelter)
            .sorted(
                comparing(Shelter::address)
                    .thenComparing(Shelter::title)
                    .thenComparing(Shelter::id))
            .collect(toList()));
  }

  /** While two lists disagree about a shelter, it is fit only if both say so. */
  private static boolean isFit(FieldRecord record, String hazard) {
    return record.list("hazards").contains(hazard)
        && record.conflicts().getOrDefault("hazards", List.of()).stream()
            .allMatch(
                value ->
                    value instanceof JsonArray hazards
                        && hazards.contains(new JsonPrimitive(hazard)));
  }

  private static Shelter shelter(FieldRecord record) {
    return new Shelter(
        record.id(),
        record.text("title", ""),
        record.text("place", ""),
        Position.of(record),
        record.flag("lodging"),
        record.text("note", ""));
  }

  /** By address. */
  public List<Shelter> all() {
    return Collections.unmodifiableList(all);
  }

  /** The nearest first, and those with no position last. */
  public List<Shelter> nearest(Position to) {
    return all.stream()
        .sorted(
            comparingDouble(
                each -> each.position() == null ? Double.MAX_VALUE : to.metresTo(each.position())))
        .collect(toList());
  }

  /** Those whose address lies in a district such as 花川北地区, 浜益区 or 花畔・花川東地区. */
  public List<Shelter> in(String district) {
    List<String> names =
        Arrays.stream(Spelling.key(district).split("[・、,]"))
            .map(name -> name.replaceFirst("(第[0-9]+)?(地区|町内会|自治会)$", ""))
            .filter(name -> !name.isEmpty())
            .collect(toList());
    return all.stream()
        .filter(each -> names.stream().anyMatch(Spelling.key(each.address())::contains))
        .collect(toList());
  }
}

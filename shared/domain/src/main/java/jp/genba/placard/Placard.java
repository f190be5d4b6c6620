package jp.genba.placard;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jp.genba.record.Choice;
import jp.genba.record.FieldRecord;
import jp.genba.record.Latest;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Text;

/**
 * The safety notice on one building (応急危険度判定). It says nothing of the building's damage class.
 *
 * @param current the judgement that stands
 * @param history every judgement of the building, oldest first
 */
public record Placard(FieldRecord current, List<FieldRecord> history) {
  /** Green, yellow and red, by their ids. */
  private static final Choice COLOURS =
      (Choice) requireNonNull(RecordType.PLACARD.field("judgement")).kind();

  /**
   * Of one building's judgements, those that nobody has judged again stand. Where two people judged
   * without knowing of each other, that is both, and the graver is shown.
   */
  static Placard of(List<FieldRecord> history, Set<String> replaced) {
    List<FieldRecord> standing =
        history.stream().filter(record -> !replaced.contains(record.id())).collect(toList());
    return new Placard(
        Collections.max(
            standing.isEmpty() ? history : standing,
            Latest.gravity("judgement").thenComparing(Query.BY_TIME)),
        history);
  }

  /** The id of the colour. One that this version does not know is red. */
  public String colour() {
    String written = current.text("judgement", "");
    return COLOURS.ids().contains(written) ? written : "red";
  }

  /** 危険, 要注意 or 調査済. */
  public Text verdict() {
    return COLOURS.label(colour());
  }

  /** What the colour means for someone at the door. */
  public Text meaning() {
    return Text.of("placard.meaning." + colour());
  }

  /** The words that every printed placard ends with. */
  public static Text notice() {
    return Text.of("placard.notice");
  }

  /** Exposed asbestos stands until a later judgement says that there is none. */
  public boolean asbestos() {
    return stating("asbestos").flag("asbestos");
  }

  public String cautions() {
    return current.text("cautions", "");
  }

  /** The record to read a field from, such as the place, which a new judgement need not repeat. */
  public FieldRecord stating(String field) {
    return current.fields().has(field)
        ? current
        : history.stream()
            .filter(record -> record.fields().has(field))
            .reduce(current, (earlier, later) -> later);
  }

  /** The fields that a new judgement of this building starts from. */
  public JsonObject rejudge() {
    JsonObject fields = Json.of("previous", current.id());
    for (String field :
        List.of("municipality", "structure", "title", "place", "lat", "lon", "asbestos", "drill")) {
      Optional.ofNullable(stating(field).fields().get(field))
          .ifPresent(value -> fields.add(field, value));
    }
    Optional.ofNullable(stating("lat").fields().get("accuracy"))
        .ifPresent(metres -> fields.add("accuracy", metres));
    return fields;
  }
}

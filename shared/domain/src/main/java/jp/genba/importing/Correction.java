package jp.genba.importing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.intake.Options;
import jp.genba.record.FieldRecord;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A changed row that may correct a record already held, or may be another thing at that place.
 *
 * @param row names the row in {@link Options#decide}
 * @param changes the fields that correcting would set; a null clears one
 * @param decision what the options say to do; null while the user has yet to choose
 */
public record Correction(
    String row,
    Text place,
    FieldRecord held,
    JsonObject changes,
    Options.@Nullable Decision decision) {

  /** Each change in words: 損壊 半壊 → 全壊. */
  public List<Text> differences() {
    return changes.entrySet().stream()
        .map(
            change ->
                Text.of(
                    "intake.difference",
                    held.label(change.getKey()),
                    held.show(
                        change.getKey(),
                        requireNonNullElse(held.fields().get(change.getKey()), JsonNull.INSTANCE)),
                    held.show(change.getKey(), change.getValue())))
        .collect(toList());
  }

  public Text text() {
    return Text.of(
        "intake.correction",
        place,
        held.shortId(),
        held.text("place", held.text("area", "")),
        differences());
  }
}

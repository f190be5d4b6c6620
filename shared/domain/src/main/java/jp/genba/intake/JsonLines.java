package jp.genba.intake;

import com.google.gson.JsonObject;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import jp.genba.change.Draft;
import jp.genba.text.Faults;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/** Reads a file with one JSON object on each line. */
public final class JsonLines {
  private JsonLines() {}

  /** Hands over each object, and then refuses with the faults of all lines, the reader's too. */
  public static void each(InputFile file, Consumer<JsonObject> reader) {
    Faults faults = new Faults();
    each(file, (json, number) -> reader.accept(json), faults::add);
    faults.throwIfAny();
  }

  /** Reads each object as a record. */
  public static void read(Reading reading) {
    InputFile file = reading.file();
    each(
        file,
        (json, number) ->
            reading.give(new Row(Long.toString(number), file.line(number), Draft.fromJson(json))),
        reading::fault);
  }

  private static void each(
      InputFile file, ObjLongConsumer<JsonObject> reader, Consumer<Refusal> faults) {
    file.eachLine(
        (line, number) -> {
          try {
            if (!Spelling.isBlank(line)) {
              reader.accept(Json.object(Spelling.strip(line)), number);
            }
          } catch (Reading.GaveUp last) {
            throw last;
          } catch (Refusal refusal) {
            faults.accept(refusal.at(file.line(number)));
          }
        });
  }
}

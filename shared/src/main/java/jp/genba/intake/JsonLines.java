package jp.genba.intake;

import com.google.gson.JsonObject;
import java.util.function.Consumer;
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
    file.eachLine(
        (line, number) -> {
          try {
            if (!Spelling.isBlank(line)) {
              reader.accept(Json.object(Spelling.strip(line)));
            }
          } catch (Refusal refusal) {
            faults.add(refusal.at(file.line(number)));
          }
        });
    faults.throwIfAny();
  }
}

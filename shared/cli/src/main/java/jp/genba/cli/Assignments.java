package jp.genba.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the {@code field=value} arguments of a command. An empty value clears the field. */
public final class Assignments {
  private Assignments() {}

  public static JsonObject parse(@Nullable List<String> arguments) {
    JsonObject given = new JsonObject();
    for (String argument : requireNonNullElse(arguments, List.<String>of())) {
      String[] parts = argument.split("[=＝]", 2);
      if (parts.length < 2) {
        throw new WrongUsage("cli.need-assignment", Refusal.quote(argument));
      }
      if (given.has(parts[0])) {
        throw new WrongUsage("text.repeated-key", parts[0]);
      }
      given.addProperty(parts[0], parts[1]);
    }
    return given;
  }
}

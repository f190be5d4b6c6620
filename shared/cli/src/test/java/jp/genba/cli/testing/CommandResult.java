package jp.genba.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import jp.genba.cli.Terminal;
import jp.genba.text.Json;
import jp.genba.text.Language;

/** One run of a command line in this process, in English unless it says otherwise. */
public class CommandResult {
  private final int status;
  private final String out;
  private final String err;

  public CommandResult(int status, String out, String err) {
    this.status = status;
    this.out = out;
    this.err = err;
  }

  public static CommandResult of(ToIntBiFunction<Terminal, String[]> program, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = program.applyAsInt(new Terminal(out, err, Language.EN), words(arguments));
    return new CommandResult(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public static String[] words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(
            each ->
                each instanceof Object[] more ? Stream.of(words(more)) : Stream.of(each.toString()))
        .toArray(String[]::new);
  }

  /** The output of a run that must have succeeded. */
  public String ok() {
    assertThat(status).as(err).isZero();
    return out;
  }

  public JsonObject json() {
    return Json.object(ok());
  }

  public List<JsonObject> lines() {
    return ok().lines().map(Json::object).toList();
  }

  public void failed(int expected, String... causes) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).contains(causes).doesNotContain("\tat ");
  }

  public int status() {
    return status;
  }

  public String out() {
    return out;
  }

  public String err() {
    return err;
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof CommandResult that
        && status == that.status
        && out.equals(that.out)
        && err.equals(that.err);
  }

  @Override
  public final int hashCode() {
    return Objects.hash(status, out, err);
  }

  @Override
  public String toString() {
    return "status " + status + ", output [" + out + "], messages [" + err + "]";
  }
}

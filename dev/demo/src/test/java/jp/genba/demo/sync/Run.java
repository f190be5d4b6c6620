package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import jp.genba.cli.Terminal;
import jp.genba.field.desktop.FieldMain;
import jp.genba.server.command.ServerMain;
import jp.genba.text.Json;
import jp.genba.text.Language;

/** One run of a command line in this process, in English unless it says otherwise. */
record Run(int status, String out, String err) {
  static Run of(ToIntBiFunction<Terminal, String[]> program, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = program.applyAsInt(new Terminal(out, err, Language.EN), words(arguments));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Run field(Path data, Object... arguments) {
    return of(FieldMain::run, "--data", data, arguments);
  }

  static Run server(Path data, Object... arguments) {
    return of(ServerMain::run, "--data", data, arguments);
  }

  static String[] words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(
            each ->
                each instanceof Object[] more ? Stream.of(words(more)) : Stream.of(each.toString()))
        .toArray(String[]::new);
  }

  /** The output of a run that must have succeeded. */
  String ok() {
    assertThat(status).as(err).isZero();
    return out;
  }

  JsonObject json() {
    return Json.object(ok());
  }

  List<JsonObject> lines() {
    return ok().lines().map(Json::object).toList();
  }

  void failed(int expected, String... causes) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).contains(causes).doesNotContain("\tat ");
  }
}

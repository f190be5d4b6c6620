package jp.genba.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.text.Json;

/** The files in {@code fixtures/stored}, which released versions wrote. */
public final class StoredFormats {
  /** For {@code @MethodSource}: the folder of each format. */
  public static final String ALL = "jp.genba.cli.testing.StoredFormats#formats";

  private StoredFormats() {}

  public static Stream<Path> formats() throws IOException {
    try (Stream<Path> all = Files.list(stored())) {
      return all.filter(Files::isDirectory).sorted().toList().stream();
    }
  }

  /** One format's folder, for what earlier formats could not hold. */
  public static Path folder(int format) {
    return stored().resolve(String.valueOf(format));
  }

  private static Path stored() {
    return Path.of(System.getProperty("genba.root"), "fixtures", "stored");
  }

  /** A later version may add members, so only those that were stored are compared. */
  public static void assertRecords(Path expected, CommandResult actual) throws IOException {
    List<JsonObject> then = Files.readAllLines(expected).stream().map(Json::object).toList();
    List<JsonObject> now = actual.lines();
    assertThat(now).hasSameSizeAs(then).isNotEmpty();
    for (int i = 0; i < then.size(); i++) {
      JsonObject meta = then.get(i).remove("meta").getAsJsonObject();
      assertThat(now.get(i).asMap()).containsAllEntriesOf(then.get(i).asMap());
      assertThat(now.get(i).getAsJsonObject("meta").asMap()).containsAllEntriesOf(meta.asMap());
    }
  }
}

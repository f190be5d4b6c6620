package jp.genba.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the files bundled under {@code jp/genba/}. */
public final class Resources {
  private Resources() {}

  /** The file's bytes, or null when it is not bundled. */
  public static byte @Nullable [] find(String name) {
    try (InputStream in = Resources.class.getResourceAsStream("/jp/genba/" + name)) {
      return in == null ? null : Streams.readAtMost(in, Integer.MAX_VALUE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String name) {
    return new String(requireNonNull(find(name), name), UTF_8);
  }

  /** The rows of a tab-separated table, without its header. */
  public static List<List<String>> table(String name) {
    return Arrays.stream(text(name).split("\n"))
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .collect(toList());
  }
}

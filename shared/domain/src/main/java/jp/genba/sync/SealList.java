package jp.genba.sync;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.compatibility.Internal;
import org.jspecify.annotations.Nullable;

/** A change's {@code seal}: the marks of the servers that it has passed through, joined by dots. */
@Internal
public final class SealList {
  /** Three levels of servers need five. */
  private static final int MOST = 8;

  private SealList() {}

  public static List<String> of(Change change) {
    String seal = change.seal();
    return seal == null ? List.of() : List.of(seal.split("[.]", MOST + 1));
  }

  /** The change with these marks ahead of those that it has. */
  public static Change adding(List<String> marks, Change change) {
    return change.sealed(join(Stream.concat(marks.stream(), of(change).stream())));
  }

  /** Null for none. */
  public static @Nullable String join(Stream<String> marks) {
    String joined =
        marks
            .filter(mark -> mark.matches("[0-9a-f]{1,64}"))
            .distinct()
            .limit(MOST)
            .collect(joining("."));
    return joined.isEmpty() ? null : joined;
  }
}

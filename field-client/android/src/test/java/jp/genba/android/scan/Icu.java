package jp.genba.android.scan;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The regular expressions of ICU4C, the engine behind Android's {@code java.util.regex}. */
final class Icu {
  private static final NativeLibrary LIBRARY = NativeLibrary.getInstance("icui18n");

  /** ICU puts its version after the name of every function. */
  private static final String VERSION =
      IntStream.range(50, 200)
          .mapToObj(each -> "_" + each)
          .filter(Icu::isVersion)
          .findFirst()
          .orElseThrow();

  private Icu() {}

  private static boolean isVersion(String suffix) {
    try {
      return LIBRARY.getFunction("uregex_open" + suffix) != null;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  /** The start and the end of each match. Throws if ICU cannot read the pattern. */
  static List<List<Integer>> find(String pattern, String text) {
    int[] status = {0};
    Pointer regex = call(Pointer.class, "open", utf16(pattern), pattern.length(), 0, null, status);
    if (status[0] > 0) {
      throw new IllegalArgumentException("ICU refuses " + pattern + " with error " + status[0]);
    }
    try (Memory chars = utf16(text)) {
      call(Void.class, "setText", regex, chars, text.length(), status);
      List<List<Integer>> spans = new ArrayList<>();
      while (call(Byte.class, "findNext", regex, status) != 0) {
        spans.add(
            List.of(
                call(Integer.class, "start", regex, 0, status),
                call(Integer.class, "end", regex, 0, status)));
      }
      return spans;
    } finally {
      call(Void.class, "close", regex);
    }
  }

  private static Memory utf16(String text) {
    Memory chars = new Memory(2L * text.length() + 2);
    chars.getByteBuffer(0, chars.size()).asCharBuffer().put(text);
    return chars;
  }

  private static <T> T call(Class<T> result, String name, Object... arguments) {
    return result.cast(LIBRARY.getFunction("uregex_" + name + VERSION).invoke(result, arguments));
  }
}

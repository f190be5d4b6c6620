package jp.genba.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads streams from outside, which may be endless. */
public final class Streams {
  private Streams() {}

  /** All of the stream; null as soon as it proves longer than the limit. */
  public static byte @Nullable [] readAtMost(InputStream in, int limit) throws IOException {
    // A buffer that doubles would need twice the limit before it could refuse.
    List<byte[]> pieces = new ArrayList<>();
    int size = 0;
    byte[] buffer = new byte[16_384];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      if (count > limit - size) {
        return null;
      }
      pieces.add(Arrays.copyOf(buffer, count));
      size += count;
    }
    ByteBuffer all = ByteBuffer.allocate(size);
    pieces.forEach(all::put);
    return all.array();
  }
}

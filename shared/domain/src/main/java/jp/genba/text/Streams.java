package jp.genba.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads streams from outside, which may be endless. */
public final class Streams {
  private Streams() {}

  /** All of the stream; null as soon as it proves longer than the limit. */
  public static byte @Nullable [] readAtMost(InputStream in, int limit) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[16_384];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      if (count > limit - bytes.size()) {
        return null;
      }
      bytes.write(buffer, 0, count);
    }
    return bytes.toByteArray();
  }
}

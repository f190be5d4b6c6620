package jp.genba.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import jp.genba.text.Json;
import jp.genba.text.JsonText;
import jp.genba.text.Refusal;
import jp.genba.text.Streams;

/** Messages as bytes: JSON in UTF-8, compressed with gzip. */
public final class Wire {
  private Wire() {}

  public static byte[] compress(JsonObject message) {
    return compress(JsonText.of(message).getBytes(UTF_8));
  }

  public static byte[] compress(byte[] plain) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new Gzip(bytes, plain.length)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Refuses what is damaged, cut short or too large. */
  public static JsonObject read(byte[] body, boolean compressed) {
    try (InputStream raw = new ByteArrayInputStream(body);
        InputStream in = compressed ? new GZIPInputStream(raw, 16_384) : raw) {
      byte[] plain = Streams.readAtMost(in, Limits.INFLATED_BYTES);
      if (plain == null) {
        throw new TooLarge("sync.too-large", Limits.INFLATED_BYTES >> 20);
      }
      return Json.object(UTF_8.newDecoder().decode(ByteBuffer.wrap(plain)).toString());
    } catch (IOException e) {
      throw new Refusal("sync.damaged");
    }
  }

  /**
   * A message grows this large only on a fast link, where packing it tightly takes longer than
   * sending it.
   */
  static final class Gzip extends GZIPOutputStream {
    private static final int LARGE_BYTES = 192 << 10;

    Gzip(OutputStream out, int length) throws IOException {
      super(out, 16_384);
      if (length > LARGE_BYTES) {
        def.setLevel(Deflater.BEST_SPEED);
      }
    }
  }
}

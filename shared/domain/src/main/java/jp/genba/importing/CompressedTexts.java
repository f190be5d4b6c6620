package jp.genba.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.io.DataOutputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedInputStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A growing list of texts, compressed in blocks. A ledger's rows are much alike, so a large one
 * fits in little memory and its personal details need no temporary file.
 */
final class CompressedTexts {
  private static final int BLOCK = 64;
private static final int BUFFER = 16_384;

  private final List<byte[]> blocks = new ArrayList<>();
  private final List<String> open = new ArrayList<>();
  private List<String> unpacked = List.of();
  private int unpackedBlock = -1;

  /** Returns the text's position. */
  int add(String text) {
    int position = blocks.size() * BLOCK + open.size();
    open.add(text);
    if (open.size() == BLOCK) {
      blocks.add(pack(open));
      open.clear();
    }
    return position;
  }

  String get(int position) {
    int block = position / BLOCK;
    if (block == blocks.size()) {
      return open.get(position % BLOCK);
    }
    if (block != unpackedBlock) {
      unpacked = unpack(blocks.get(block));
      unpackedBlock = block;
    }
    return unpacked.get(position % BLOCK);
  }

  private static byte[] pack(List<String> texts) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
Deflater deflater = new Deflater(Deflater.BEST_SPEED);
try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(packed, deflater, BUFFER), BUFFER))) {
  for (String text : texts) {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }
} catch (IOException e) { throw new UncheckedIOException(e); } finally { deflater.end(); }
return packed.toByteArray();
}

private static List<String> unpack(byte[] block) {
List<String> texts = new ArrayList<>();
try (DataInputStream in = new DataInputStream(new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(block)), BUFFER))) {
  while (texts.size() < BLOCK) {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    texts.add(new String(bytes, UTF_8));
  }
} catch (IOException e) { throw new UncheckedIOException(e); }
return texts;
}
}

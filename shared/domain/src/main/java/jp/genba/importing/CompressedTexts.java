package jp.genba.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A growing list of texts, compressed in blocks. A ledger's rows are much alike, so a large one
 * fits in little memory and its personal details need no temporary file.
 */
final class CompressedTexts {
  private static final int BLOCK = 64;
  private static final int BUFFER = 16_384;
  private static final int MOST_BLOCKS_WAITING = 4;

  private final List<byte[]> blocks = new ArrayList<>();
  // A task holds on to its texts even when it is done, so only the last few are kept.
  private final List<ForkJoinTask<byte[]>> packing = new ArrayList<>();
  private List<Supplier<String>> open = new ArrayList<>();
  private List<String> unpacked = List.of();
  private int unpackedBlock = -1;

  /** Returns the text's position. The text is written out and compressed on another thread. */
  int add(Supplier<String> text) {
    int position = (blocks.size() + packing.size()) * BLOCK + open.size();
    open.add(text);
    if (open.size() == BLOCK) {
      List<Supplier<String>> full = open;
      open = new ArrayList<>();
      packing.add(ForkJoinPool.commonPool().submit(() -> pack(full)));
      if (packing.size() > MOST_BLOCKS_WAITING) {
        blocks.add(packing.remove(0).join());
      }
    }
    return position;
  }

  String get(int position) {
    int block = position / BLOCK;
    if (block == blocks.size() + packing.size()) {
      return open.get(position % BLOCK).get();
    }
    if (block != unpackedBlock) {
      unpacked =
          unpack(
              block < blocks.size()
                  ? blocks.get(block)
                  : packing.get(block - blocks.size()).join());
      unpackedBlock = block;
    }
    return unpacked.get(position % BLOCK);
  }

  private static byte[] pack(List<Supplier<String>> texts) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new DeflaterOutputStream(packed, deflater, BUFFER), BUFFER))) {
      for (Supplier<String> text : texts) {
        byte[] bytes = text.get().getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static List<String> unpack(byte[] block) {
    List<String> texts = new ArrayList<>();
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(new ByteArrayInputStream(block)), BUFFER))) {
      while (texts.size() < BLOCK) {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        texts.add(new String(bytes, UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }
}

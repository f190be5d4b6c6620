package jp.genba.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import jp.genba.intake.InputFile;
import jp.genba.text.Refusal;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Unpacks a workbook once without keeping any of it, and refuses one that would fill the memory.
 * The sizes that an archive declares are not trusted.
 */
final class UnpackedSizeCheck {
  static final int MOST_MEGABYTES = 256;

  /** Of the parts that the reader holds whole: the shared strings and the styles. */
  static final int MOST_HELD_MEGABYTES = 32;

  private static final int LONGEST_ROW = 8 << 20;
  private static final int ROW = 'r' << 16 | 'o' << 8 | 'w';
  private static final int CELL_ADDRESS = 'r' << 16 | '=' << 8 | '"';
  private static final int MOST_COLUMN_LETTERS = 3;

  private final InputFile file;
  private long total;
  private long held;
  private int recent;
  private int sinceRow;
  private int letters = -1;

  private UnpackedSizeCheck(InputFile file) {
    this.file = file;
  }

  static void check(InputFile file) throws IOException {
    UnpackedSizeCheck inflation = new UnpackedSizeCheck(file);
    try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          inflation.unpack(entry, in);
        }
      }
    }
  }

  private void unpack(ZipArchiveEntry entry, InputStream in) throws IOException {
    boolean sheet = entry.getName().contains("worksheets/");
    boolean kept = !sheet && !entry.getName().matches(".*(media/|pivotCache/|calcChain).*");
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[65_536];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      checksum.update(buffer, 0, count);
      total += count;
      held += kept ? count : 0;
      for (int i = 0; sheet && i < count; i++) {
        watch(buffer[i]);
      }
      if (total > MOST_MEGABYTES << 20
          || held > MOST_HELD_MEGABYTES << 20
          || sinceRow > LONGEST_ROW) {
        throw new Refusal("xlsx.inflates", file.name(), MOST_MEGABYTES, MOST_HELD_MEGABYTES);
      }
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new IOException("wrong checksum");
    }
  }

  /** The reader holds a row whole, with room for every column up to the last cell's address. */
  private void watch(byte next) throws IOException {
    letters = letters >= 0 && next >= 'A' && next <= 'Z' ? letters + 1 : -1;
    if (letters > MOST_COLUMN_LETTERS) {
      throw new IOException("no such column");
    }
    recent = (recent << 8 | (next & 0xff)) & 0xffffff;
    sinceRow = recent == ROW ? 0 : sinceRow + 1;
    if (recent == CELL_ADDRESS) {
      letters = 0;
    }
  }
}

package jp.genba.cli;

import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Output that is dropped without complaint once its reader has left, as {@code head} does. */
final class ReaderWatch extends FilterOutputStream {
  private boolean readerLeft;

  ReaderWatch(OutputStream out) {
    super(out);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    if (readerLeft) {
      return;
    }
    try {
      out.write(bytes, from, length);
    } catch (IOException failure) {
      readerLeft = namesAPipe(failure) || isPipe();
      if (!readerLeft) {
        throw failure;
      }
    }
  }

  /** Java gives no error number, only the system's words for it. */
  private static boolean namesAPipe(IOException failure) {
    String words = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
    return words.contains("pipe") || words.contains("パイプ");
  }

  /** In any language, on Unix: a file on a disk has a position, and a pipe has none. */
  private boolean isPipe() {
    try {
      return out instanceof FileOutputStream file && file.getChannel().position() < 0;
    } catch (IOException noPosition) {
      return true;
    }
  }
}

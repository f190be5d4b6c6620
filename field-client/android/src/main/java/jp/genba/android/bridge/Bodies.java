package jp.genba.android.bridge;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The bodies of requests that are about to be made. They wait in files, whatever their size. */
final class Bodies {
  private final File folder;

  /** Clears away what an earlier run left half-sent. */
  Bodies(File folder) {
    this.folder = folder;
    for (File left : requireNonNullElse(folder.listFiles(), new File[0])) {
      left.delete();
    }
  }

  /** Returns whether the part was kept. If not, the whole body is dropped. */
  boolean append(String name, String base64) {
    if (!isName(name)) {
      return false;
    }
    folder.mkdirs();
    try (OutputStream out = new FileOutputStream(new File(folder, name), true)) {
      out.write(Base64.getDecoder().decode(base64));
      return true;
    } catch (IOException | IllegalArgumentException e) {
      new File(folder, name).delete();
      return false;
    }
  }

  /** The body, which can be taken only once; null if there is none of this name. */
  @Nullable InputStream take(String name) throws IOException {
    File file = new File(folder, name);
    if (!isName(name) || !file.isFile()) {
      return null;
    }
    return Files.newInputStream(file.toPath(), StandardOpenOption.DELETE_ON_CLOSE);
  }

  private static boolean isName(String name) {
    return name.matches("[0-9-]{1,64}");
  }
}

package jp.genba.server.prepare;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import jp.genba.intake.InputFile;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.tile.MapFiles;

/**
 * Downloads files into a folder. What has arrived stays there, so a download that breaks off goes
 * on from that point, at once or in a later run, unless the file has changed meanwhile.
 */
record Downloads(Path folder) {
  private static final int PATIENCE_MILLIS = 30_000;
  private static final int MOST_TRIES_WITHOUT_PROGRESS = 2;
  private static final int RANGE_NOT_SATISFIABLE = 416;
  private static final long ROOM_FOR_RECORDS = 200 << 20;
  private static final Pattern RANGE = Pattern.compile("bytes ([0-9]{1,15})-[0-9]+/([0-9]{1,15})");

  /** Hears of a download as it goes, and may stop it with a refusal. */
  @FunctionalInterface
  interface Watcher {
    void arrived(Path begun, long done, long total) throws IOException;
  }

  /**
   * A whole file. Closing it removes it.
   *
   * @param edition tells this file from a later one at the same address; empty if nothing does
   */
  record Download(Path file, String edition) implements AutoCloseable {
    @Override
    public void close() throws IOException {
      Files.deleteIfExists(file);
      Files.deleteIfExists(noteOf(file));
    }
  }

  /** The publisher has nothing at the address. */
  static final class NotFound extends Refusal {
    private static final long serialVersionUID = 1;

    NotFound(String address) {
      super("prepare.not-found", address);
    }
  }

  static URI parse(String address) {
    try {
      URI uri = new URI(new URI(address).toASCIIString());
      if (uri.getHost() != null
          && uri.getPort() <= 65_535
          && String.valueOf(uri.getScheme()).matches("(?i)https?")) {
        return uri;
      }
    } catch (URISyntaxException malformed) {
      throw new Refusal("prepare.bad-address", Refusal.quote(address));
    }
    throw new Refusal("prepare.bad-address", Refusal.quote(address));
  }

  /** The last part of an address, as a file's name. */
  static String nameIn(String address) {
    String path = requireNonNullElse(parse(address).getPath(), "");
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.isEmpty() ? parse(address).getHost() : name;
  }

  /** Beside a file that has begun to arrive lies the edition that it is of. */
  private static Path noteOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".edition");
  }

  /** A file that is small enough to read at once. */
  InputFile read(String address) throws IOException {
    try (Download download =
        fetch(address, InputFile.LARGEST_MEGABYTES, "", (file, done, total) -> {}).orElseThrow()) {
      return new InputFile(nameIn(address), Files.readAllBytes(download.file()));
    }
  }

  /** Gives nothing if the file is still of the edition that the caller holds. */
  Optional<Download> fetch(String address, int mostMegabytes, String held, Watcher watcher)
      throws IOException {
    Path file = folder.resolve(Digests.sha256(address) + ".part");
    long furthest = file.toFile().length();
    int fruitless = 0;
    while (true) {
      HttpURLConnection connection = (HttpURLConnection) parse(address).toURL().openConnection();
      try {
        return new Attempt(address, connection, file, mostMegabytes, watcher).run(held);
      } catch (IOException failure) {
        long arrived = file.toFile().length();
        fruitless = arrived > furthest ? 0 : fruitless + 1;
        furthest = Math.max(furthest, arrived);
        if (fruitless >= MOST_TRIES_WITHOUT_PROGRESS || Thread.currentThread().isInterrupted()) {
          throw arrived == 0
              ? new Refusal("prepare.unreachable", address, cause(failure))
              : new Refusal(
                  "prepare.broke-off", address, MapFiles.megabytes(arrived), cause(failure));
        }
      } finally {
        connection.disconnect();
      }
    }
  }

  private static Text cause(IOException failure) {
    if (failure instanceof UnknownHostException
        || failure instanceof ConnectException
        || failure instanceof SocketTimeoutException) {
      return Text.of("prepare.no-answer");
    }
    return failure instanceof SSLException
        ? Text.of("prepare.bad-certificate")
        : Text.plain(String.valueOf(failure.getMessage()));
  }

  /** One request. An {@link IOException} means that another may get further. */
  private record Attempt(
      String address, HttpURLConnection connection, Path file, int mostMegabytes, Watcher watcher) {
    Optional<Download> run(String held) throws IOException {
      String begun = Files.exists(noteOf(file)) ? Files.readString(noteOf(file)) : "";
      // The last byte is asked for again, so that a file which is all here still gets an answer.
      long from = begun.isEmpty() ? 0 : Math.max(0, file.toFile().length() - 1);
      int status = ask(from);
      Matcher range = RANGE.matcher(header("Content-Range"));
      boolean resumed =
          status == HttpURLConnection.HTTP_PARTIAL
              && range.matches()
              && Long.parseLong(range.group(1)) == from;
      long total = resumed ? Long.parseLong(range.group(2)) : connection.getContentLengthLong();
      String validators = header("ETag") + header("Last-Modified");
      String edition = total + " " + validators;
      if (status != HttpURLConnection.HTTP_OK && !(resumed && edition.equals(begun))) {
        new Download(file, "").close();
        throw new IOException("HTTP " + status);
      }
      if (edition.equals(held)) {
        return Optional.empty();
      }
      checkRoom(total);
      Files.writeString(noteOf(file), edition);
      receive(resumed ? from : 0, total);
      return Optional.of(new Download(file, validators.isEmpty() ? "" : edition));
    }

    private int ask(long from) throws IOException {
      connection.setConnectTimeout(PATIENCE_MILLIS / 3);
      connection.setReadTimeout(PATIENCE_MILLIS);
      connection.setRequestProperty("User-Agent", "Genba");
      connection.setRequestProperty("Accept", "*/*");
      if (from > 0) {
        connection.setRequestProperty("Range", "bytes=" + from + "-");
      }
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_NOT_FOUND) {
        throw new NotFound(address);
      }
      if (!Set.of(HttpURLConnection.HTTP_OK, HttpURLConnection.HTTP_PARTIAL, RANGE_NOT_SATISFIABLE)
          .contains(status)) {
        throw new Refusal("prepare.status", address, status);
      }
      return status;
    }

    private String header(String name) {
      return requireNonNullElse(connection.getHeaderField(name), "");
    }

    /** The file is stored twice for a while, here and in the database. */
    private void checkRoom(long total) {
      checkSize(total);
      long needed = 2 * total - file.toFile().length() + ROOM_FOR_RECORDS;
      if (total > MapFiles.SMALL_BYTES
          && file.resolveSibling(".").toFile().getUsableSpace() < needed) {
        throw new Refusal("prepare.no-room", file.resolveSibling(""), MapFiles.megabytes(needed));
      }
    }

    private void checkSize(long bytes) {
      if (bytes > (long) mostMegabytes << 20) {
        throw new Refusal("intake.too-large", address, mostMegabytes);
      }
    }

    private void receive(long from, long total) throws IOException {
      long done = from;
      try (InputStream in = connection.getInputStream();
          RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
        out.setLength(from);
        out.seek(from);
        byte[] buffer = new byte[65_536];
        for (int count = in.read(buffer);
            count >= 0 && !Thread.currentThread().isInterrupted();
            count = in.read(buffer)) {
          out.write(buffer, 0, count);
          done += count;
          checkSize(done);
          watcher.arrived(file, done, Math.max(0, total));
        }
      } catch (Refusal ofNoUse) {
        new Download(file, "").close();
        throw ofNoUse;
      }
      if (done < total || Thread.currentThread().isInterrupted()) {
        throw new IOException(done + " / " + total);
      }
    }
  }
}

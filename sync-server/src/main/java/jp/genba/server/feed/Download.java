package jp.genba.server.feed;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import jp.genba.intake.InputFile;
import jp.genba.intake.jma.Xml;
import jp.genba.text.Refusal;
import jp.genba.text.Streams;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one request. A redirect is a failure, since it could lead anywhere.
 *
 * @param file null when the server says that nothing has changed
 */
record Download(@Nullable InputFile file, String etag, String lastModified) {
  private static final int PATIENCE_MILLIS = 20_000;

  /**
   * Asks only for what has changed since the answer with these cache validators, where they are not
   * empty.
   */
  static Download of(URI address, String etag, String lastModified) {
    try {
      HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(PATIENCE_MILLIS);
      connection.setReadTimeout(PATIENCE_MILLIS);
      connection.setRequestProperty("User-Agent", "Genba");
      if (!etag.isEmpty()) {
        connection.setRequestProperty("If-None-Match", etag);
      }
      if (!lastModified.isEmpty()) {
        connection.setRequestProperty("If-Modified-Since", lastModified);
      }
      try {
        return connection.getResponseCode() == HttpURLConnection.HTTP_NOT_MODIFIED
            ? new Download(null, etag, lastModified)
            : read(address, connection);
      } finally {
        connection.disconnect();
      }
    } catch (IOException e) {
      throw new Refusal("feed.unreachable", address, e.getClass().getSimpleName());
    }
  }

  private static Download read(URI address, HttpURLConnection connection) throws IOException {
    if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
      throw new Refusal("feed.unreachable", address, "HTTP " + connection.getResponseCode());
    }
    byte[] bytes = Streams.readAtMost(connection.getInputStream(), Xml.LARGEST_MEGABYTES << 20);
    if (bytes == null) {
      throw new Refusal("intake.too-large", address, Xml.LARGEST_MEGABYTES);
    }
    return new Download(
        new InputFile(address.toString(), bytes),
        requireNonNullElse(connection.getHeaderField("ETag"), ""),
        requireNonNullElse(connection.getHeaderField("Last-Modified"), ""));
  }
}

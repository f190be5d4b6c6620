package jp.genba.web.tile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import jp.genba.sync.Photo;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.mapsforge.core.model.BoundingBox;
import org.mapsforge.core.util.MercatorProjection;
import org.sqlite.JDBC;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;

/**
 * A file of ready-made PNG or JPEG tiles in the MBTiles format, which is a SQLite database. Its
 * zooms and its extent are taken from the tiles, since the metadata of real files is often absent.
 */
final class MbTiles implements AutoCloseable {
  private static final String MAGIC = "SQLite format 3\0";

  private static final int CLOSEST = 24;
  private static final int LARGEST_TILE_BYTES = 4 << 20;
  private static final int LARGEST_TILE_PIXELS = 1_024;
  private static final BoundingBox JAPAN = new BoundingBox(20, 122, 46, 154);

  /**
   * No query of a sound file takes this many steps, and so no file can hold up the map for long.
   */
  private static final int MOST_THOUSANDS_OF_STEPS = 50_000;

  /**
   * A stored picture that holds a wanted tile.
   *
   * @param closer by how many zooms the wanted tile is closer than the picture
   */
  record Found(byte[] picture, int closer) {}

  private final Connection connection;
  private final int furthest;
  private final int closest;
  private final boolean rowsFromSouth;
  private final BoundingBox extent;
  private final String credit;
  private int steps;

  static boolean isOne(Path file) throws IOException {
    return new String(MapFiles.head(file), ISO_8859_1).startsWith(MAGIC);
  }

  /** Refuses a file that is cut short, holds no pictures or lies outside Japan. */
  static MbTiles open(Path file) throws IOException {
    checkSize(file);
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try {
      Connection connection =
          JDBC.createConnection(
              "jdbc:sqlite:" + file.toAbsolutePath().toUri() + "?immutable=1",
              config.toProperties());
      try {
        return new MbTiles(connection);
      } catch (SQLException | RuntimeException e) {
        connection.close();
        throw e;
      }
    } catch (SQLException e) {
      throw new Refusal("map.bad-mbtiles", Refusal.quote(String.valueOf(e.getMessage())));
    }
  }

  /** SQLite would notice a missing end only on reading a tile from it. */
  private static void checkSize(Path file) throws IOException {
    long size = Files.size(file);
    ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(MapFiles.head(file), 32));
    int written = Short.toUnsignedInt(header.getShort(16));
    long whole = (written == 1 ? 65_536 : written) * Integer.toUnsignedLong(header.getInt(28));
    if (size < whole) {
      throw new Refusal("map.cut-mbtiles", MapFiles.megabytes(size), MapFiles.megabytes(whole));
    }
  }

  private MbTiles(Connection connection) throws SQLException {
    this.connection = connection;
    ProgressHandler.setHandler(
        connection,
        1_000,
        new ProgressHandler() {
          @Override
          protected int progress() {
            return ++steps > MOST_THOUSANDS_OF_STEPS ? 1 : 0;
          }
        });
    int[] zooms =
        numbers(
            "SELECT (SELECT min(zoom_level) FROM tiles), (SELECT max(zoom_level) FROM tiles)", 2);
    furthest = zooms[0];
    closest = zooms[1];
    checkPicture();
    int[] span =
        numbers(
            "SELECT min(tile_column), max(tile_column), min(tile_row), max(tile_row) FROM tiles WHERE zoom_level = "
                + closest,
            4);
    if (furthest < 0
        || closest > CLOSEST
        || Math.min(span[0], span[2]) < 0
        || Math.max(span[1], span[3]) >= 1 << closest) {
      throw new Refusal("map.mbtiles-elsewhere");
    }
    // The format counts rows from the south, but some tools count from the north, as the web does.
    int last = (1 << closest) - 1;
    BoundingBox standard = box(span[0], span[1], last - span[3], last - span[2]);
    rowsFromSouth = standard.intersects(JAPAN);
    extent = rowsFromSouth ? standard : box(span[0], span[1], span[2], span[3]);
    if (!extent.intersects(JAPAN)) {
      throw new Refusal("map.mbtiles-elsewhere");
    }
    credit = readCredit();
  }

  private BoundingBox box(int west, int east, int north, int south) {
    byte zoom = (byte) closest;
    return new BoundingBox(
        MercatorProjection.tileYToLatitude(south + 1L, zoom),
        MercatorProjection.tileXToLongitude(west, zoom),
        MercatorProjection.tileYToLatitude(north, zoom),
        MercatorProjection.tileXToLongitude(east + 1L, zoom));
  }

  private int[] numbers(String query, int count) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query);
        ResultSet row = statement.executeQuery()) {
      int[] numbers = new int[count];
      row.next();
      for (int i = 0; i < count; i++) {
        numbers[i] = row.getInt(i + 1);
      }
      return numbers;
    }
  }

  private byte @Nullable [] bytes(String query) throws SQLException {
    steps = 0;
    try (PreparedStatement statement = connection.prepareStatement(query);
        ResultSet row = statement.executeQuery()) {
      return row.next() ? row.getBytes(1) : null;
    }
  }

  private byte @Nullable [] tile(String condition) throws SQLException {
    return bytes(
        "SELECT tile_data FROM tiles WHERE length(tile_data) <= "
            + LARGEST_TILE_BYTES
            + condition
            + " LIMIT 1");
  }

  private void checkPicture() throws SQLException {
    byte[] first = tile("");
    if (first == null) {
      throw new Refusal("map.mbtiles-empty");
    }
    if (!isPicture(first)) {
      throw new Refusal("map.mbtiles-not-pictures", LARGEST_TILE_PIXELS);
    }
  }

  /** A small PNG can unpack into a picture that fills the memory, so its size is read first. */
  private static boolean isPicture(byte[] tile) {
    String type = Photo.mediaType(tile);
    if ("image/png".equals(type) && tile.length > 24) {
      ByteBuffer header = ByteBuffer.wrap(tile);
      return Math.max(header.getInt(16), header.getInt(20)) <= LARGEST_TILE_PIXELS;
    }
    return "image/jpeg".equals(type);
  }

  private String readCredit() {
    try {
      byte[] given =
          bytes("SELECT substr(value, 1, 1000) FROM metadata WHERE name = 'attribution'");
      return given == null
          ? ""
          : Refusal.quote(
              new String(given, UTF_8).replaceAll("<[^>]*>", "").replace("&copy;", "©").trim());
    } catch (SQLException noMetadata) {
      return "";
    }
  }

  BoundingBox extent() {
    return extent;
  }

  int furthest() {
    return furthest;
  }

  int closest() {
    return closest;
  }

  String credit() {
    return credit;
  }

  /** The tile, or else the closest one that holds it. Null where the file has nothing. */
  @Nullable Found find(int zoom, int x, int y) {
    for (int stored = Math.min(zoom, closest); stored >= furthest; stored--) {
      int closer = zoom - stored;
      int row = rowsFromSouth ? (1 << stored) - 1 - (y >> closer) : y >> closer;
      try {
        byte[] picture =
            tile(
                " AND zoom_level = "
                    + stored
                    + " AND tile_column = "
                    + (x >> closer)
                    + " AND tile_row = "
                    + row);
        if (picture != null) {
          return isPicture(picture) ? new Found(picture, closer) : null;
        }
      } catch (SQLException damaged) {
        // The map beneath shows in its place.
        return null;
      }
    }
    return null;
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      // It was only read, so nothing is lost.
    }
  }
}

package jp.genba.web.tile;

import java.nio.ByteBuffer;
import jp.genba.record.Position;
import jp.genba.text.Refusal;

/** What the first bytes of a mapsforge map say: how long the file is, and which area it covers. */
record MapsforgeHeader(long bytes, Position southWest, Position northEast) {
  static final String MAGIC = "mapsforge binary OSM";

  private static final int SIZE_AT = 28;
  private static final int BOUNDS_AT = 44;
  private static final int LENGTH = 60;

  static MapsforgeHeader of(byte[] head) {
    if (head.length < LENGTH) {
      throw new Refusal("map.not-a-map");
    }
    ByteBuffer bytes = ByteBuffer.wrap(head);
    return new MapsforgeHeader(
        bytes.getLong(SIZE_AT), corner(bytes, BOUNDS_AT), corner(bytes, BOUNDS_AT + 8));
  }

  private static Position corner(ByteBuffer bytes, int at) {
    return new Position(bytes.getInt(at) / 1e6, bytes.getInt(at + 4) / 1e6);
  }

  void checkSize(long actual) {
    if (actual < bytes) {
      throw new Refusal("packs.cut-short", actual, bytes);
    }
  }

  boolean covers(double lat, double lon) {
    return lat >= southWest.lat()
        && lat <= northEast.lat()
        && lon >= southWest.lon()
        && lon <= northEast.lon();
  }
}

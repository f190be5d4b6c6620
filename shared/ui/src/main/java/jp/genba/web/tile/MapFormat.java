package jp.genba.web.tile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.text.Refusal;

/** The kinds of file that headquarters hands out for the map. A file's first bytes tell which. */
public enum MapFormat {
  MAPSFORGE("map", MapsforgeHeader.MAGIC),
  /** The renderer tells it from mapsforge by its content. */
  MBTILES("map", "SQLite format 3"),
  /** Zones or districts. They have a way in of their own, which checks them. */
  GEOJSON("geojson", "");

  /** So many bytes are enough to tell the format. */
  static final int HEAD_BYTES = 64;

  private final String extension;
  private final String magic;

  MapFormat(String extension, String magic) {
    this.extension = extension;
    this.magic = magic;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String extension() {
    return extension;
  }

  /** Whether it is drawn under everything else, and so can give a town its streets. */
  public boolean isBackground() {
    return this != GEOJSON;
  }

  /** Empty for a format that only a later version knows. A record that names none is mapsforge. */
  public static Optional<MapFormat> of(FieldRecord pack) {
    String id = pack.text("format", MAPSFORGE.id());
    return Stream.of(values()).filter(format -> format.id().equals(id)).findFirst();
  }

  /** Refuses a file that begins as no background does. */
  static MapFormat of(byte[] head) {
    String start = new String(head, ISO_8859_1);
    return Stream.of(values())
        .filter(format -> format.isBackground() && start.startsWith(format.magic))
        .findFirst()
        .orElseThrow(() -> new Refusal("map.not-a-map"));
  }

  /** Refuses a file of this format that is damaged or cut short. */
  void check(Path file) throws IOException {
    if (this == MAPSFORGE) {
      MapsforgeHeader.of(MapFiles.head(file)).checkSize(Files.size(file));
    }
    Tiles.check(file);
  }
}

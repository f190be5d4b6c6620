package jp.genba.place;

import com.google.gson.JsonObject;
import java.util.Locale;
import jp.genba.compatibility.Internal;
import jp.genba.record.Position;
import jp.genba.review.Address;
import jp.genba.text.Json;

/**
 * A named part of a town (大字・町丁目), and a point that stands for it.
 *
 * @param ward empty outside 札幌市, and where the file did not say
 */
@Internal
public record Place(String municipality, String ward, String name, Position position) {
  /** Up to this far from its point, a position is simply near the place. */
  private static final int NEAR_METRES = 1_000;

  /** The name as an address within its town begins. */
  public String address() {
    return ward + name;
  }

  /** What to write for a position near it. Like every address in a record, it is in Japanese. */
  public String vicinityOf(Position there) {
    double metres = position.metresTo(there);
    return address()
        + " 付近"
        + (metres <= NEAR_METRES ? "" : String.format(Locale.ROOT, "（約 %.1f km）", metres / 1000));
  }

  /** The district that it belongs to, such as 花川北 for 花川北五条三丁目. */
  String district() {
    return Address.district(address(), municipality);
  }

  public JsonObject toJson() {
    JsonObject json =
        Json.of(
            "name",
            name,
            "lat",
            position.lat(),
            "lon",
            position.lon(),
            "municipality",
            municipality,
            "district",
            district());
    if (!ward.isEmpty()) {
      json.addProperty("ward", ward);
    }
    return json;
  }
}

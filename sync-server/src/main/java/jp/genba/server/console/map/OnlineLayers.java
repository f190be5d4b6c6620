package jp.genba.server.console.map;

import com.google.gson.JsonArray;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;

/**
 * The national maps that the console's browser may fetch as it needs them. Their terms allow no
 * offline copies, so the server neither stores them nor hands them to devices.
 *
 * @param addresses of the sources that an administrator has turned on
 */
public record OnlineLayers(Map<OnlineLayers.Source, String> addresses) {
  /** A publisher, with its own address and the layers under it. */
  enum Source {
    GSI("https://cyberjapandata.gsi.go.jp/xyz", 18, "pale std"),
    HAZARD(
        "https://disaportaldata.gsi.go.jp/raster",
        17,
        "01_flood_l2_shinsuishin_data 03_hightide_l2_shinsuishin_data 04_tsunami_newlegend_data"
            + " 05_dosekiryukeikaikuiki 05_kyukeishakeikaikuiki 05_jisuberikeikaikuiki");

    private final String usualAddress;
    private final int closestZoom;
    private final String layers;

    Source(String usualAddress, int closestZoom, String layers) {
      this.usualAddress = usualAddress;
      this.closestZoom = closestZoom;
      this.layers = layers;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    String usualAddress() {
      return usualAddress;
    }

    String setting() {
      return "map.online." + id();
    }

    Text label() {
      return Text.of("online." + id());
    }
  }

  /** The colours that the publisher gives to depths of water, in metres. */
  private static final List<String> DEPTHS =
      List.of(
          "#F7F5A9 –0.5 m",
          "#FFD8C0 –3 m",
          "#FFB7B7 –5 m",
          "#FF9191 –10 m",
          "#F285C9 –20 m",
          "#DC7ADC 20 m–");

  /** It goes into a header and into a template of addresses, so it may hold nothing else. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(https?://[A-Za-z0-9.-]{1,100}(?::[0-9]{1,5})?)(?:/[A-Za-z0-9._~/-]{0,200})?");

  static OnlineLayers of(ConsoleContext context) {
    Map<Source, String> addresses = new EnumMap<>(Source.class);
    return context
        .database()
        .read(
            transaction -> {
              for (Source source : Source.values()) {
                transaction
                    .settings()
                    .find(source.setting())
                    .ifPresent(address -> addresses.put(source, address));
              }
              return new OnlineLayers(addresses);
            });
  }

  /** The address as it is stored. Refuses anything but a plain one. */
  static String address(String written) {
    String address = Spelling.strip(written).replaceFirst("/+$", "");
    if (!ADDRESS.matcher(address).matches()) {
      throw new Refusal("online.bad-address", Refusal.quote(written));
    }
    return address;
  }

  /** Lets a page show pictures, and nothing else, from the sources that are on. */
  public static Reply allowedIn(ConsoleContext context, Reply page) {
    return page.showingPicturesFrom(
        of(context).addresses.values().stream()
            .map(address -> ADDRESS.matcher(address).replaceFirst("$1"))
            .distinct()
            .toList());
  }

  JsonArray toJson(Language language) {
    JsonArray layers = new JsonArray();
    addresses.forEach(
        (source, address) -> {
          for (String id : source.layers.split(" ")) {
            boolean overlay = source == Source.HAZARD;
            layers.add(
                Json.of(
                    "key",
                    id,
                    "name",
                    Text.of("online.layer." + id).in(language),
                    "address",
                    address + "/" + id + "/{z}/{x}/{y}.png",
                    "closest",
                    source.closestZoom,
                    "overlay",
                    overlay,
                    "credit",
                    Text.of("online.credit." + source.id()).in(language),
                    "caution",
                    overlay ? Text.of("online.caution").in(language) : "",
                    "depths",
                    Json.array(overlay && !id.startsWith("05") ? DEPTHS : List.of())));
          }
        });
    return layers;
  }
}

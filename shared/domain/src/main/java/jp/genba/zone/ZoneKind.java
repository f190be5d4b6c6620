package jp.genba.zone;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** What the areas of one file are. */
@Internal
public enum ZoneKind {
  /** 洪水浸水想定区域. */
  FLOOD("洪水|内水|flood|^a31"),
  /** 土砂災害警戒区域. */
  LANDSLIDE("土砂|土石流|急傾斜|地すべり|landslide|^a33"),
  /** 津波浸水想定区域. */
  TSUNAMI("津波|tsunami|^a40"),
  /** The districts that orders are given for. */
  DISTRICTS("^(?!.*(浸水|想定|警戒|危険)).*(地区|町内会|自治会|行政区|district)");

  public static final List<ZoneKind> HAZARDS = List.of(FLOOD, LANDSLIDE, TSUNAMI);

  /** What offices call such files, and the codes of 国土数値情報. */
  private final Pattern inFileNames;

  ZoneKind(String inFileNames) {
    this.inFileNames = Pattern.compile(inFileNames);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Text label() {
    return Text.of("zone.kind." + id());
  }

  public Text shortLabel() {
    return Text.of("zone.short." + id());
  }

  /** Null for an unknown one, such as a later version's. */
  public static @Nullable ZoneKind find(String written) {
    return Stream.of(values()).filter(kind -> kind.id().equals(written)).findFirst().orElse(null);
  }

  /** The kind that a file's name tells. Refuses a name that tells none, or several. */
  public static ZoneKind ofFile(String name) {
    String key = Spelling.narrow(name).toLowerCase(Locale.ROOT);
    List<ZoneKind> told =
        Stream.of(values()).filter(kind -> kind.inFileNames.matcher(key).find()).collect(toList());
    if (told.size() > 1) {
      // 花川地区の洪水 is a flood zone.
      told.remove(DISTRICTS);
    }
    if (told.size() != 1) {
      throw new Refusal("zone.unknown-kind", Refusal.quote(name));
    }
    return told.get(0);
  }
}

package jp.genba.office;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** The 179 municipalities and 14 bureaus, found by code or by name. */
public final class Hokkaido {
  private static final Map<String, Bureau> BUREAUS = new LinkedHashMap<>();
  private static final Map<String, Municipality> MUNICIPALITIES = new LinkedHashMap<>();
  private static final Map<String, List<Municipality>> MEMBERS = new HashMap<>();
  private static final Map<String, Office> SPELLINGS = new LinkedHashMap<>();

  static {
    for (List<String> row : Resources.table("office/bureaus.tsv")) {
      Bureau bureau = new Bureau(row.get(0), Text.both(row.get(1), row.get(2)));
      BUREAUS.put(bureau.id(), bureau);
      SPELLINGS.put(bureau.id(), bureau);
      SPELLINGS.put(row.get(1), bureau);
    }
    for (List<String> row : Resources.table("office/municipalities.tsv")) {
      Municipality town =
          new Municipality(
              row.get(0),
              Text.both(row.get(1), row.get(2)),
              requireNonNull(BUREAUS.get(row.get(3))),
              Integer.parseInt(row.get(4)),
              Double.parseDouble(row.get(5)),
              Double.parseDouble(row.get(6)));
      MUNICIPALITIES.put(town.id(), town);
      MEMBERS.computeIfAbsent(town.bureau().id(), id -> new ArrayList<>()).add(town);
      // A spreadsheet drops the leading zero, and official lists add a check digit.
      for (String code : List.of(town.id(), town.id() + checkDigit(town.id()))) {
        SPELLINGS.put(code, town);
        SPELLINGS.put(code.substring(1), town);
      }
      SPELLINGS.put(row.get(1), town);
    }
  }

  private Hokkaido() {}

  public static List<Bureau> bureaus() {
    return List.copyOf(BUREAUS.values());
  }

  public static List<Municipality> municipalities() {
    return List.copyOf(MUNICIPALITIES.values());
  }

  static List<Municipality> municipalitiesOf(Bureau bureau) {
    return Collections.unmodifiableList(requireNonNull(MEMBERS.get(bureau.id())));
  }

  public static @Nullable Office find(String written) {
    Office office = SPELLINGS.get(written);
    return office != null ? office : SPELLINGS.get(Spelling.key(written));
  }

  /** The name of the office with this id; the id itself when there is none. */
  public static Text nameOf(String id) {
    Office office = find(id);
    return office == null ? Text.plain(id) : office.name();
  }

  public static Office office(String written) {
    Office office = find(written);
    if (office == null) {
      throw new Refusal("office.unknown", Refusal.quote(written), BUREAUS.keySet());
    }
    return office;
  }

  /** The municipality, whose name may be led by 北海道 and its county, as in an address. */
  public static Municipality municipality(String written) {
    if (find(written) instanceof Municipality town) {
      return town;
    }
    if (find(Spelling.key(written).replaceFirst("^(北海道)?(.{1,3}郡)?", ""))
        instanceof Municipality town) {
      return town;
    }
    List<String> names =
        MUNICIPALITIES.values().stream().map(town -> town.name().in(Language.JA)).collect(toList());
    String example = Spelling.nearest(written, names).orElse("石狩市");
    throw new Refusal(
        "office.unknown-municipality", Refusal.quote(written), office(example).id(), example);
  }

  /** The bureau, whose name may lack its 総合 or all of 総合振興局. */
  public static Bureau bureau(String written) {
    String stem = Spelling.key(written).replaceFirst("(総合)?振興局$", "");
    for (String spelling : List.of(written, stem + "振興局", stem + "総合振興局")) {
      if (find(spelling) instanceof Bureau bureau) {
        return bureau;
      }
    }
    throw new Refusal(
        "office.unknown-bureau",
        Refusal.quote(written),
        Spelling.suggest(written, BUREAUS.keySet()));
  }

  private static int checkDigit(String code) {
    int sum = 0;
    for (int i = 0; i < code.length(); i++) {
      sum += (code.charAt(i) - '0') * (6 - i);
    }
    return (11 - sum % 11) % 10;
  }
}

package jp.genba.record;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.text.Resources;

/** Older and colloquial names, accepted as input and never shown. */
public final class OtherNames {
  private static final Map<String, List<String>> NAMES = new HashMap<>();

  static {
    for (List<String> row : Resources.table("record/other-names.tsv")) {
      NAMES.put(row.get(0) + "." + row.get(1), List.of(row.get(2).split(" ")));
    }
  }

  private OtherNames() {}

  public static List<String> of(String scale, String id) {
    return NAMES.getOrDefault(scale + "." + id, List.of());
  }
}

package jp.genba.review;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;
import jp.genba.text.Digests;

/** Finds outage areas whose names differ so little that they may be one: 花川 and 花川地区. */
public final class Areas {
  private static final Pattern SUFFIX = Pattern.compile("(地区|地域|方面|周辺|付近|一帯|一円|全域|町内|区|町)+$");

  private static final Pattern AROUND_A_SHELTER =
      Pattern.compile("^(.*[市町村道])?立(?=.{2,}[小中高校館園])|(等?学校|(?<=[小中高])校|の?体育館|避難所)+$");

  private Areas() {}

  /** Each near-identical pair of these names, the shorter first. */
  public static List<List<String>> similar(Collection<String> names, String municipality) {
    return similar(names, municipality, SUFFIX);
  }

  /** The same for the names of shelters: 早来小 and 安平町立早来小学校. */
  @Internal
  public static List<List<String>> similarShelters(Collection<String> names, String municipality) {
    return similar(names, municipality, AROUND_A_SHELTER);
  }

  private static List<List<String>> similar(
      Collection<String> names, String municipality, Pattern ignored) {
    Map<String, String> firstByStem = new HashMap<>();
    List<String> ordered = new ArrayList<>(new TreeSet<>(names));
    ordered.sort(Comparator.comparingInt(String::length));
    List<List<String>> pairs = new ArrayList<>();
    for (String name : ordered) {
      String stem = ignored.matcher(Address.key(name, municipality)).replaceAll("");
      String first = firstByStem.putIfAbsent(stem, name);
      if (first != null) {
        pairs.add(List.of(first, name));
      }
    }
    return pairs;
  }

  /** Stands for an area in a {@code distinct} record. */
  public static String id(String name, String municipality) {
    return Digests.uuid("area " + municipality + " " + name);
  }
}

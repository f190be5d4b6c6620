package jp.genba.server.plan;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.plan.Plan;
import jp.genba.text.Spelling;

/**
 * Target districts as text: columns pasted from a spreadsheet (the part of town, then its
 * districts), lines such as {@code 本町地区: 川端町内会、駅前町内会}, or bare names.
 */
public final class DistrictList {
  private static final String NO_AREA = "対象地区";
  private static final Pattern HEADING =
      Pattern.compile("no[.]?|番号|備考|世帯数?|人口|人数|(対象)?(地区|地域|区域|町内会|自治会|町会|行政区|町内会・自治会)等?(名|名称)?");
  private static final Pattern COUNT = Pattern.compile("[0-9,.]+(世帯|人|戸)?");
  private static final Pattern LABELLED = Pattern.compile("([^:：]+)[:：](.*)", Pattern.DOTALL);

  private DistrictList() {}

  public static String text(List<Plan.Area> areas) {
    return areas.stream().map(area -> line(area.name(), area.districts())).collect(joining("\n"));
  }

  private static String line(String area, List<String> districts) {
    return area + ": " + String.join("、", districts);
  }

  /** Sets the districts of a river or a hazard. */
  static void write(YamlMapping place, String pasted) {
    YamlMapping districts = place.child("districts");
    Map<String, Plan.Area> shown = new HashMap<>();
    districts
        .keys()
        .forEach(
            area ->
                shown.put(
                    line(area, districts.texts(area)).strip(),
                    new Plan.Area(area, districts.texts(area))));
    Map<String, Set<String>> areas = read(pasted, shown);
    districts.keys().stream().filter(area -> !areas.containsKey(area)).forEach(districts::remove);
    areas.forEach(
        (area, names) -> {
          if (!districts.has(area) || !districts.texts(area).equals(List.copyOf(names))) {
            districts.put(area, YamlMapping.names(names));
          }
        });
  }

  /** A line that is left as it was shown is not split again, as a name may hold a comma. */
  private static Map<String, Set<String>> read(String pasted, Map<String, Plan.Area> shown) {
    Map<String, Set<String>> areas = new LinkedHashMap<>();
    String above = NO_AREA;
    for (List<String> row : PastedRows.of(pasted)) {
      List<String> cells =
          row.stream().filter(cell -> !COUNT.matcher(Spelling.key(cell)).matches()).toList();
      if (row.size() > 1 && cells.stream().allMatch(cell -> cell.isEmpty() || isHeading(cell))) {
        continue;
      }
      if (cells.size() <= 1) {
        String line = cells.isEmpty() ? row.get(0) : cells.get(0);
        Matcher labelled = LABELLED.matcher(line);
        Plan.Area known = shown.get(line);
        if (known != null) {
          areas
              .computeIfAbsent(known.name(), name -> new LinkedHashSet<>())
              .addAll(known.districts());
        } else if (labelled.matches()) {
          add(areas, Typed.words(labelled.group(1)), List.of(labelled.group(2)));
        } else if (!isHeading(line)) {
          add(areas, NO_AREA, List.of(line));
        }
        continue;
      }
      // A merged cell is copied as empty in every row but its first.
      above = cells.get(0).matches("|〃|同上") ? above : Typed.words(cells.get(0));
      List<String> rest = cells.subList(1, cells.size());
      add(areas, above, rest.stream().allMatch(String::isEmpty) ? List.of(above) : rest);
    }
    return areas;
  }

  private static boolean isHeading(String cell) {
    return HEADING.matcher(Spelling.key(cell)).matches();
  }

  private static void add(Map<String, Set<String>> areas, String area, List<String> cells) {
    cells.stream()
        .flatMap(cell -> Stream.of(cell.split("[、,，\n]")))
        .map(Typed::words)
        .filter(name -> !name.isEmpty())
        .forEach(
            name ->
                areas
                    .computeIfAbsent(area.isEmpty() ? NO_AREA : area, key -> new LinkedHashSet<>())
                    .add(name));
  }
}

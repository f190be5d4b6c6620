package jp.genba.intake.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.sheet.Shape;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/**
 * A column's headings, taken apart: 被害額(千円), 住家 over 全壊, or 人数_8月20日15時現在.
 *
 * @param written as the sheet has it
 * @param whole all of it, in the form in which names are compared
 * @param names its words from the top down, in that form, without the unit and the time
 * @param unit what stands in brackets, or in a row of units
 */
record Heading(String written, String whole, List<String> names, String unit, String time) {
  private static final Pattern NOISE = Pattern.compile("[(【]必須[)】]|[*※][0-9]?");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?s)(.+?)(?:[(\\[【](?:単位:?)?(.*)[)\\]】]|(cm|mm|m|百万円|千円|万円|円|%))");

  static Heading of(List<String> parts) {
    List<String> names = new ArrayList<>();
    String unit = "";
    String time = "";
    for (String part : parts) {
      for (String piece :
          NOISE.matcher(Spelling.narrow(Refusal.quote(part))).replaceAll("").split("_")) {
        Matcher aside = WITH_UNIT.matcher(piece);
        Shape shape = Shape.of(piece);
        if (shape == Shape.TIME) {
          time += " " + piece;
        } else if (shape == Shape.UNIT && (!names.isEmpty() || !time.isEmpty())) {
          // A row of units that contradicts the heading leaves a unit that must be asked about.
          unit =
              unit.isEmpty() || unit.equals(Shape.unitIn(piece))
                  ? Shape.unitIn(piece)
                  : unit + "/" + Shape.unitIn(piece);
        } else if (aside.matches()) {
          names.add(key(aside.group(1)));
          String inside = aside.group(aside.group(2) == null ? 3 : 2);
          if (Shape.of(inside) == Shape.TIME) {
            time += " " + inside;
          } else {
            unit = Spelling.key(inside);
          }
        } else if (!piece.isEmpty()) {
          names.add(key(piece));
        }
      }
    }
    String written = Refusal.quote(String.join(" ", parts).replace('\n', ' '));
    return new Heading(
        written, NOISE.matcher(key(written)).replaceAll(""), names, unit, time.trim());
  }

  static String key(String name) {
    return Spelling.key(name).replace("_", "").replace("-", "");
  }

  /** Its lowest word; empty if it has none. */
  String leaf() {
    return names.isEmpty() ? "" : names.get(names.size() - 1);
  }
}

package jp.genba.intake.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.text.Spelling;

/** A second row of headings that holds only their units, such as (m) under 水位. */
final class UnitsRow {
  private static final Pattern UNIT =
      Pattern.compile("[(\\[【]?(?:単位:?)?([cm]?m|ha|(?:千|百?万)?円|[%人名棟戸件歳]|世帯|箇所)[)\\]】]?");

  private UnitsRow() {}

  /** The headings with these units added; nothing if the line holds anything but units. */
  static Optional<Line> join(Line headings, Line below) {
    List<String> cells = new ArrayList<>(headings.cells());
    for (int i = 0; i < below.cells().size(); i++) {
      if (Spelling.key(below.cell(i)).matches("[-―ー]?")) {
        continue;
      }
      Matcher unit = UNIT.matcher(Spelling.key(below.cell(i)));
      if (!unit.matches() || headings.cell(i).isEmpty()) {
        return Optional.empty();
      }
      if (!Heading.of(headings.cell(i)).unit().equals(unit.group(1))) {
        cells.set(i, headings.cell(i) + "(" + unit.group(1) + ")");
      }
    }
    return Optional.of(new Line(headings.number(), cells));
  }
}

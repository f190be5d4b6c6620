package jp.genba.importing;

import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import jp.genba.damage.Entry;
import jp.genba.damage.FormLine;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.office.Hokkaido;
import jp.genba.record.Amount;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Adds up what the records of one file put on the damage report, and what they had put there
 * before.
 */
final class GainCounter {
  /** By municipality, since that is where money is rounded, and then by slot. */
  private final Map<String, Map<String, Entry>> before = new HashMap<>();

  private final Map<String, Map<String, Entry>> after = new HashMap<>();

  /** Returns whether the record counts on the report. */
  boolean see(@Nullable FieldRecord held, FieldRecord saved) {
    if (held != null && !held.is(RecordType.OUTAGE)) {
      add(before, held);
    }
    return add(after, saved);
  }

  private static boolean add(Map<String, Map<String, Entry>> sums, FieldRecord record) {
    Entry entry = record.text("duplicateOf") == null ? Entry.of(record) : null;
    if (entry != null) {
      sums.computeIfAbsent(record.municipality(), town -> new HashMap<>())
          .merge(entry.slot(), entry, Entry::plus);
    }
    return entry != null;
  }

  /** Where the file has several municipalities, each row names its own. */
  List<Gain> gains() {
    Set<String> towns = new TreeSet<>(after.keySet());
    towns.addAll(before.keySet());
    return towns.stream().flatMap(town -> gains(town, towns.size() > 1).stream()).collect(toList());
  }

  private List<Gain> gains(String town, boolean named) {
    Sheet was = Sheet.of(before.getOrDefault(town, Map.of()).values());
    Sheet is = Sheet.of(after.getOrDefault(town, Map.of()).values());
    Map<String, Gain> gains = new LinkedHashMap<>();
    for (TableLine line : TableLine.all()) {
      BigDecimal gain = line.value(is).subtract(line.value(was));
      FormLine onForm = line.line();
      if (gain.signum() == 0 || (onForm == null ? !line.isOfBreakdown() : onForm.isTotal())) {
        continue;
      }
      String number = Amount.grouped(gain, Math.max(0, gain.stripTrailingZeros().scale()));
      // Outages do not add up: the report takes the peak of all that are on record.
      boolean outage =
          onForm != null && onForm.section().equals("other") && !onForm.rows().get(0).isItem();
      Text figure =
          line.measure() == TableLine.Measure.UNPRICED
              ? Text.of("intake.gain-unpriced", (gain.signum() > 0 ? "+" : "") + number)
              : outage
                  ? Text.of("intake.gain-peak", number, line.unit())
                  : Text.of("text.pair", (gain.signum() > 0 ? "+" : "") + number, line.unit());
      Text row =
          Text.of("text.pair", line.section(), onForm == null ? line.label() : onForm.label());
      gains
          .computeIfAbsent(
              line.key(),
              key ->
                  new Gain(
                      named ? Text.of("text.pair", Hokkaido.nameOf(town), row) : row,
                      new ArrayList<>()))
          .figures()
          .add(figure);
    }
    return List.copyOf(gains.values());
  }
}

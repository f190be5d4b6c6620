package jp.genba.importing;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.record.FieldRecord;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What came of one file, or what would.
 *
 * @param format null if it could not be told
 * @param repeated whether this very file was imported before, so that it was not read again
 * @param notes what was left out or assumed
 * @param faults with any, nothing is stored. Each open question is one.
 * @param first the first few records that were made or edited
 * @param corrections the first thousand that were offered
 */
public record Imported(
    String file,
    @Nullable Format format,
    boolean repeated,
    Counts counts,
    List<Text> notes,
    List<Text> faults,
    List<FieldRecord> first,
    List<Correction> corrections,
    @Internal Findings findings) {

  public Imported(
      String file,
      @Nullable Format format,
      boolean repeated,
      Counts counts,
      List<Text> notes,
      List<Text> faults,
      List<FieldRecord> first,
      List<Correction> corrections) {
    this(file, format, repeated, counts, notes, faults, first, corrections, Findings.NONE);
  }

  /**
   * Rows by what became of them.
   *
   * @param skipped those of other offices or unknown gauges, and corrections turned down
   * @param undecided corrections that wait for the user's choice; with any, nothing is stored
   */
  public record Counts(int created, int edited, int unchanged, int skipped, int undecided) {
    static final Counts NONE = new Counts(0, 0, 0, 0, 0);
  }

  private static final int MOST_LISTED = 30;

  /** Why the file cannot be stored as it is: its faults, or else the choices still to be made. */
  public List<Text> obstacles() {
    if (!faults.isEmpty() || counts.undecided == 0) {
      return faults;
    }
    List<Text> lines =
        corrections.stream()
            .filter(each -> each.decision() == null)
            .limit(MOST_LISTED)
            .map(Correction::text)
            .collect(toCollection(ArrayList::new));
    notes.stream().filter(note -> note.key().equals("intake.number-only")).forEach(lines::add);
    lines.add(Text.of("intake.undecided", counts.undecided));
    return lines;
  }

  public List<Text> summary() {
    if (repeated) {
      return List.of(Text.of("intake.repeated", file));
    }
    if (format == Format.PLACE_NAMES) {
      return notes;
    }
    List<Text> lines =
        new ArrayList<>(
            List.of(
                Text.of("intake.imported", file, counts.created, counts.edited, counts.unchanged)));
    lines.addAll(notes);
    return lines;
  }
}

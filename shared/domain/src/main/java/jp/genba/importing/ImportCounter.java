package jp.genba.importing;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import jp.genba.change.Draft;
import jp.genba.change.Recorder;
import jp.genba.damage.Entry;
import jp.genba.intake.Reading;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Saves drafts, and keeps count of what became of a file's rows. */
final class ImportCounter {
  private static final int MOST_SHOWN = 20;
  private static final int MOST_OFFERED = 1_000;

  private final Recorder recorder;
  private final Reading reading;
  private final Runnable beforeSaving;
  private final RoughPositions positions;
  private final List<FieldRecord> first = new ArrayList<>();
  private final List<Correction> corrections = new ArrayList<>();
  private final GainCounter gains = new GainCounter();
  private int created;
  private int edited;
  private int unchanged;
  private int skipped;
  private int undecided;

  ImportCounter(Recorder recorder, Reading reading, Runnable beforeSaving) {
    this.beforeSaving = beforeSaving;
    this.recorder = recorder;
    this.reading = reading;
    this.positions = new RoughPositions(recorder.ledger(), reading);
  }

  /** Saves a ledger's new row, with a rough position if it gives only an address. */
  void createFromRow(String id, RecordType type, JsonObject fields) {
    beforeSaving.run();
    count(recorder.saveParsed(id, type, positions.addedTo(fields)), null);
  }

  void save(Draft draft) {
    save(draft, null);
  }

  /** Takes the record as it is held, if the draft edits one. */
  void save(Draft draft, @Nullable FieldRecord held) {
    beforeSaving.run();
    if (held != null) {
      positions.follow(draft.given(), held);
    }
    count(recorder.saveDated(draft), held);
  }

  private void count(Recorder.Saved saved, @Nullable FieldRecord held) {
    switch (saved.effect()) {
      case CREATED -> created++;
      case EDITED -> edited++;
      case UNCHANGED -> unchanged++;
    }
    if (saved.effect() != Recorder.Effect.UNCHANGED && first.size() < MOST_SHOWN) {
      first.add(saved.record());
    }
    FieldRecord record = saved.record();
    if (saved.effect() != Recorder.Effect.UNCHANGED
        && Entry.SOURCES.types().contains(record.type())
        && !gains.see(held, record)
        && saved.effect() == Recorder.Effect.CREATED) {
      reading.count("intake.not-counted");
    }
    if (saved.record().at().isAfter(recorder.now().plusSeconds(300))) {
      reading.count("intake.in-future");
    }
  }

  void unchanged() {
    unchanged++;
  }

  /** Counts a skipped row, given the message key of the reason. */
  void skip(String why) {
    skipped++;
    reading.count(why);
  }

  /** However many there are, one that is undecided is always listed. */
  void offer(Correction correction) {
    boolean open = correction.decision() == null;
    undecided += open ? 1 : 0;
    if (corrections.size() < MOST_OFFERED || (open && undecided == 1)) {
      corrections.add(correction);
    }
  }

  Imported.Counts counts() {
    return new Imported.Counts(created, edited, unchanged, skipped, undecided);
  }

  Imported outcome(Format format, List<Text> faults) {
    return new Imported(
        reading.file().name(),
        format,
        false,
        counts(),
        reading.notes(),
        faults,
        first,
        corrections,
        new Findings(
            reading.interview().tables(),
            reading.interview().questions(),
            reading.faults(),
            gains.gains()));
  }
}

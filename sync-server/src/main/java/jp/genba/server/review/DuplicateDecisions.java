package jp.genba.server.review;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import jp.genba.change.Draft;
import jp.genba.change.Recorder;
import jp.genba.damage.Entry;
import jp.genba.damage.Merges;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.review.Likeness;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/**
 * What staff decide about possible duplicates. Each decision is an ordinary change, and can be
 * undone.
 */
public record DuplicateDecisions(Recorder recorder) {
  /** What staff have said about the values that a merge would lower. */
  public enum Graver {
    /** Nothing yet, so such a merge is refused. */
    UNASKED,
    CARRIED_OVER,
    GIVEN_UP
  }

  /** A merge that lowers nothing. */
  public void merge(FieldRecord keep, FieldRecord drop) {
    merge(keep, drop, Graver.UNASKED);
  }

  /** Counts one record in place of the other. Of two readings, the other is withdrawn. */
  public void merge(FieldRecord keep, FieldRecord drop, Graver answer) {
    boolean alike =
        Entry.SOURCES.matches(keep)
            && !keep.id().equals(drop.id())
            && Merges.canStandFor(keep, drop)
            && keep.text("duplicateOf") == null;
    if (alike) {
      MergeLoss loss = MergeLoss.of(keep, drop, recorder.ledger());
      if (answer == Graver.CARRIED_OVER) {
        JsonObject carried = detailsLacking(keep, drop);
        carried.asMap().putAll(loss.graver().asMap());
        loss = MergeLoss.of(recorder.edit(keep.id(), carried), drop, recorder.ledger());
      }
      if (answer != Graver.GIVEN_UP && !loss.reasons().isEmpty()) {
        throw new Refusal(
            answer == Graver.UNASKED ? "decision.would-lower" : "decision.still-lower",
            loss.reasons());
      }
      recorder.edit(drop.id(), Json.of("duplicateOf", keep.id()));
    } else if (isSameReading(keep, drop)) {
      recorder.edit(drop.id(), Json.of("duplicateOf", keep.id(), "withdrawn", true));
    } else {
      throw new Refusal("decision.cannot-merge", drop.shortId(), keep.shortId());
    }
  }

  /** What the dropped record says of who, where and how, where the kept one says nothing. */
  private static JsonObject detailsLacking(FieldRecord keep, FieldRecord drop) {
    JsonObject details = drop.fields().deepCopy();
    RecordType type = RecordType.parse(drop.type());
    details
        .keySet()
        .removeIf(
            name ->
                keep.fields().has(name)
                    || !(type.isPersonal(name) || Set.of("note", "place").contains(name)));
    return details;
  }

  private static boolean isSameReading(FieldRecord keep, FieldRecord drop) {
    return new Likeness(keep).to(new Likeness(drop)) == Likeness.Reason.READING;
  }

  public void unmerge(FieldRecord record) {
    if (record.text("duplicateOf") == null) {
      throw new Refusal("decision.not-merged", record.shortId());
    }
    recorder.edit(
        record.id(),
        record.is(RecordType.GAUGE)
            ? Json.of("duplicateOf", null, "withdrawn", null)
            : Json.of("duplicateOf", null));
  }

  /** Notes that the two are different things, so that they are not suggested again. */
  public void dismiss(FieldRecord one, FieldRecord other) {
    if (one.id().equals(other.id())) {
      throw new Refusal("decision.same-record", one.shortId());
    }
    distinct(one.id(), other.id(), one.municipality(), one.drill());
  }

  /** Gives the records that go by the variant the name itself. */
  public void mergeAreas(AreaPair pair, boolean drill) {
    recorder.ledger().find(pair.named().drill(drill)).stream()
        .filter(
            record ->
                Spelling.key(record.text(pair.field(), "")).equals(Spelling.key(pair.variant())))
        .forEach(record -> recorder.edit(record.id(), Json.of(pair.field(), pair.name())));
  }

  public void dismissAreas(AreaPair pair, boolean drill) {
    distinct(pair.idOf(pair.name()), pair.idOf(pair.variant()), pair.town().id(), drill);
  }

  void distinct(String one, String other, String municipality, boolean drill) {
    JsonObject fields =
        Json.of(
            "pair",
            Json.array(new TreeSet<>(List.of(one, other))),
            "municipality",
            municipality,
            "drill",
            drill,
            "withdrawn",
            null);
    recorder.save(new Draft(Pair.id(one, other), RecordType.DISTINCT, fields, null));
  }
}

package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Measure;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Signal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the records say at one moment. Later records are left out, and drill records and real ones
 * are never mixed. Where the moment is only a guess, it is later than that by an unknown time:
 * nothing is then fresh, and no record is held back for lying ahead.
 */
public final class Facts {
  private final Records records;
  private final Instant now;
  private final @Nullable Instant until;
  private final boolean drill;
  private final Timing timing;
  private final Instant from;
  private final Map<Query, List<FieldRecord>> fetched;
  private final Map<String, Series> readings = new HashMap<>();
  private final Map<String, List<Gap>> gaps = new HashMap<>();

  public Facts(Records records, Instant now, boolean drill, Timing timing) {
    this(records, now, drill, timing, Instant.MIN, new HashMap<>());
  }

  /** The same facts, without the signals from before this moment. */
  Facts since(Instant first) {
    return new Facts(records, now, drill, timing, first, fetched);
  }

  private Facts(
      Records records,
      Instant now,
      boolean drill,
      Timing timing,
      Instant from,
      Map<Query, List<FieldRecord>> fetched) {
    this.from = from;
    this.fetched = fetched;
    this.records = records;
    this.now = now;
    this.until = records.isTimeGuessed() ? null : now;
    this.drill = drill;
    this.timing = timing;
  }

  public Instant now() {
    return now;
  }

  /** All readings that can still matter, or else the last one ever taken. */
  public Series readings(Gauge gauge) {
    return readings.computeIfAbsent(
        gauge.id(),
        id -> {
          Query query = upToNow(Query.of(RecordType.GAUGE).about("gauge", id));
          List<FieldRecord> found =
              records.find(
                  query.between(now.minus(timing.expires()).minus(timing.trendTo()), until));
          if (found.isEmpty()) {
            found =
                records.find(query.newest(1)).stream()
                    .flatMap(last -> records.find(query.between(last.at(), until)).stream())
                    .collect(toList());
          }
          return new Series(
              observe(found, "level", id, gauge.name(), Signal.Life.AGES),
              Signal.Life.AGES,
              timing);
        });
  }

  public Series atSite(String site, Signal signal) {
    return series(
        Query.of(RecordType.SIGNAL).about("site", site), signal, signal.label(), List.of());
  }

  /** The same series, with values marked as stale where this office may have missed a telegram. */
  @Internal
  public Series atSite(String site, Signal signal, Office office) {
    return series(
        Query.of(RecordType.SIGNAL).about("site", site), signal, signal.label(), gaps(office));
  }

  public Series inMunicipality(Municipality town, Signal signal) {
    return series(
        Query.of(RecordType.SIGNAL).in(town),
        signal,
        Text.of("text.pair", town.name(), signal.label()),
        gaps(town));
  }

  private List<Gap> gaps(Office office) {
    return gaps.computeIfAbsent(office.id(), id -> Gap.open(office, records, now, drill));
  }

  private Series series(Query query, Signal signal, Text name, List<Gap> open) {
    List<FieldRecord> found =
        fetch(query).stream()
            .filter(
                record -> signal.id().equals(record.text("signal")) && !record.at().isBefore(from))
            .collect(toList());
    List<Observation> heard = observe(found, "value", signal.id(), name, signal.life());

    for (Gap gap : open) {
      if (gap.isAbout(signal)) {
        heard.replaceAll(each -> gap.outdates(each, timing.fresh()) ? each.outdated() : each);
      }
    }
    return new Series(heard, signal.life(), timing);
  }

  /** One measure in one town; for a measure that goes by river, on the river with this key. */
  Series measured(Municipality town, Measure measure, String river) {
    List<FieldRecord> found =
        fetch(Query.of(RecordType.WEATHER).in(town)).stream()
            .filter(record -> Measured.isOf(record, measure, river))
            .collect(toList());
    Text name = Text.of("text.pair", town.name(), Measured.name(measure, river));
    return new Series(
        observe(found, "reading", measure.id(), name, measure.life()), measure.life(), timing);
  }

  /** The value in force of everything that is measured in a town. */
  public List<Observation> measured(Municipality town) {
    Set<String> rivers = new TreeSet<>(Set.of(""));
    fetch(Query.of(RecordType.WEATHER).in(town))
        .forEach(record -> rivers.add(Measured.key(record.text("river", ""))));
    List<Observation> standing = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      for (String river : measure.isByRiver() ? rivers : Set.of("")) {
        Series series = measured(town, measure, river);
        (measure.isGraveWhenLow() ? series.lowestGravest() : series)
            .gravest()
            .ifPresent(standing::add);
      }
    }
    return standing;
  }

  /**
   * The records of a type that bear on an office, oldest first. One that can be resolved holds
   * until it is. Any other, and an abnormal sign, holds as long as an earthquake does.
   */
  List<FieldRecord> recorded(Office office, RecordType type) {
    boolean stands = type.field("resolved") != null && type != RecordType.ABNORMAL_SIGN;
    Instant first = stands ? null : now.minus(timing.quake());
    return Owners.concerning(
        office, type, records, Query.of(type).drill(drill).between(first, until));
  }

  /** The findings at a site that nobody has resolved, oldest first. */
  public List<Observation> openFindings(String site) {
    return open(Query.of(RecordType.FINDING).about("site", site));
  }

  public List<Observation> openFindings(Office office) {
    return open(Query.of(RecordType.FINDING).in(office));
  }

  /** The abnormal signs in an office that nobody has resolved, however old, oldest first. */
  @Internal
  public List<Observation> openSigns(Office office) {
    return open(Query.of(RecordType.ABNORMAL_SIGN).in(office), "sign", RecordType.ABNORMAL_SIGN);
  }

  private List<Observation> open(Query query) {
    return open(query, "finding", RecordType.FINDING);
  }

  private List<Observation> open(Query query, String field, RecordType type) {
    List<FieldRecord> open =
        fetch(query).stream().filter(record -> !record.flag("resolved")).collect(toList());
    List<Observation> findings = observe(open, field, field, type.label(), Signal.Life.STANDS);
    findings.sort(Observation.LATEST);
    return findings;
  }

  /** Whether this is recent enough to say that somebody is watching. */
  public boolean isFresh(Observation observation) {
    return !observation.doubtful() && isRecent(observation.age());
  }

  private boolean isRecent(Duration age) {
    return until != null && age.compareTo(timing.fresh()) <= 0;
  }

  private List<Observation> observe(
      List<FieldRecord> found, String field, String input, Text name, Signal.Life life) {
    List<Observation> observations = new ArrayList<>();
    for (FieldRecord record : found) {
      BigDecimal rank = Observation.rankOf(record, field);
      // A finding that only a later version knows is still shown; any other such value is unknown.
      if (rank != null || record.is(RecordType.FINDING)) {
        Instant at = record.at();
        Duration age = Duration.between(at, now);
        boolean stale = life == Signal.Life.AGES && !isRecent(age);
        observations.add(
            new Observation(
                record,
                input,
                name,
                Measure.show(record, field),
                rank == null ? BigDecimal.ZERO : rank,
                at,
                age,
                stale));
      }
    }
    return observations;
  }

  private List<FieldRecord> fetch(Query query) {
    return fetched.computeIfAbsent(upToNow(query), records::find);
  }

  private Query upToNow(Query query) {
    return query.drill(drill).between(null, until);
  }
}

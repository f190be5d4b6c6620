package jp.genba.duty;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Ids;
import jp.genba.change.Ledger;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.damage.Scope;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** An office's records in memory, made by the real recorder, at minutes from one noon. */
public final class Desk {
  public static final Instant NOON = JapanTime.parse("2026-08-20T12:00");

  public final Office office;
  public final Ledger records = new MemoryLedger();
  private final Ids ids = new Ids(new Random(1));

  public Desk(String office) {
    this.office = Hokkaido.office(office);
  }

  public static Instant at(long minute) {
    return NOON.plus(Duration.ofMinutes(minute));
  }

  /** Saves a record written as its type and then {@code field=value} words. */
  public FieldRecord add(long minute, String written) {
    String[] words = written.split(" ");
    JsonObject json = Json.of("type", words[0], "at", at(minute));
    Stream.of(words)
        .skip(1)
        .forEach(word -> json.addProperty(word.split("=")[0], word.split("=")[1]));
    return save(json);
  }

  public FieldRecord save(JsonObject json) {
    return recorder().save(Draft.fromJson(json)).record();
  }

  public void set(FieldRecord record, String flag) {
    recorder().edit(record.id(), Json.of(flag, true));
  }

  private Recorder recorder() {
    return new Recorder(records, new Author("職員A", office, true), ids, Moment.of(NOON));
  }

  public Handbook handbook() {
    return Plans.in(records).handbook(office);
  }

  public Scope scope() {
    return new Scope(office, false, null);
  }

  public static String ja(Text text) {
    return text.in(Language.JA);
  }
}

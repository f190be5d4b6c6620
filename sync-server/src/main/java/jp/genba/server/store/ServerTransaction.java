package jp.genba.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.sql.Connection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import jp.genba.change.Author;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.change.Ids;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.client.Membership;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.store.Sql;
import jp.genba.store.SqlLedger;
import jp.genba.store.Where;
import jp.genba.text.Digests;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The server's change log and all that is kept in step with it, within one transaction. */
public sealed class ServerTransaction extends SqlLedger permits ReachLimitedTransaction {
  /** The setting has this name because format 1 had only bureaus' servers. */
  static final String OFFICE = "bureau";

  private final JdbiHandles handles;
  private final Instant now;
  private final Random random;
  private final Ids ids;
  private final LogNumbering log;
  private final RunningTotals totals;
  private @Nullable Handle handle;
  private @Nullable Office office;
  private byte @Nullable [] key;
  private @Nullable StagedNumbersAndTotals heldBack;

  ServerTransaction(Sql sql, JdbiHandles handles, Instant now, Random random, Ids ids) {
    super(sql);
    this.handles = handles;
    this.now = now;
    this.random = random;
    this.ids = ids;
    this.log = new LogNumbering(sql, random);
    this.totals = new RunningTotals(sql, this);
  }

  /** Another view of the same transaction. */
  ServerTransaction(ServerTransaction whole) {
    super(whole.sql);
    this.handles = whole.handles;
    this.now = whole.now;
    this.random = whole.random;
    this.ids = whole.ids;
    this.log = whole.log;
    this.totals = whole.totals;
  }

  /**
   * This transaction, as someone with that reach reads it. The totals stay those of all records.
   */
  public ServerTransaction within(Reach reach) {
    return reach.equals(Reach.EVERYTHING) ? this : new ReachLimitedTransaction(this, reach);
  }

  /**
   * Whether the record belongs to the reader's office, and is not merely readable because its
   * figures depend on it.
   */
  public boolean concerns(FieldRecord record) {
    return true;
  }

  /** Makes this transaction a step of a file, which must not yet move the log or the totals. */
  void holdBackIn(StagedNumbersAndTotals file) {
    heldBack = file;
  }

  /** Jdbi on this transaction, for the tables beside the log. */
  public Handle handle() {
    Connection connection = sql.connection();
    if (handle == null) {
      handle = handles.on(connection);
    }
    return handle;
  }

  public Instant now() {
    return now;
  }

  public LogNumbering log() {
    return log;
  }

  public RunningTotals totals() {
    return totals;
  }

  public Ids ids() {
    return ids;
  }

  boolean isSetUp() {
    return settings().find(OFFICE).isPresent();
  }

  /** Whose server this is: a bureau's, which may hold all of Hokkaido, or a town's own. */
  public Office office() {
    if (office == null) {
      office = Hokkaido.office(settings().text(OFFICE));
    }
    return office;
  }

  /** Names this installation, restored or not, and tells nothing of its key. */
  public String installation() {
    return sign("installation").substring(0, 16);
  }

  /** This server's enrolment with the one above it, if it has one. */
  public Membership upstream() {
    return new Membership(sql, "upstream.", "anchor");
  }

  @Override
  public JsonObject lineageOf(FieldRecord decision) {
    return new Provenance(this).of(decision);
  }

  /** So many random bytes, in hexadecimal. */
  public String token(int bytes) {
    return Digests.token(random, bytes);
  }

  /** A value that only this server can derive from the message. */
  public String sign(String message) {
    if (key == null) {
      key = settings().text("key").getBytes(UTF_8);
    }
    return Digests.hex(Digests.hmac(key, message));
  }

  public Recorder recorder(Author author) {
    return new Recorder(this, author, ids, Moment.of(now));
  }

  @Override
  public String revision() {
    return String.valueOf(log.head().seq());
  }

  @Override
  public @Nullable List<String> changedSince(String revision, int most) {
    List<String> ids =
        sql.list(
            "SELECT record FROM change WHERE seq > ? AND seq <= ? LIMIT " + (most + 1),
            row -> row.getString(1),
            Long.parseLong(revision),
            log.head().seq());
    return ids.size() > most ? null : ids;
  }

  @Override
  protected String changesWhereRecordIn() {
    return "SELECT body FROM change WHERE record IN";
  }

  @Override
  public FieldRecord append(Change change, History before) {
    if (office() instanceof Municipality town) {
      // The bureau would refuse it, and the two servers would then disagree for good.
      Authority.checkServer(town, change, before.record());
    }
    History after = before.with(change);
    store(change, before, after, null);
    return requireNonNull(after.record());
  }

  /**
   * Adds a change to the log, and updates its record, its feeds and the running totals.
   *
   * @param device the sender; null when the server made the change or vouches for it
   */
  public void store(Change change, History before, History after, @Nullable String device) {
    long seq = heldBack == null ? log.advance() : heldBack.nextNumber();
    sql.defer(
        "INSERT INTO change (seq, record, id, body, device) VALUES (?, ?, ?, ?, ?)",
        seq,
        change.record(),
        change.id(),
        change.toString(),
        device);
    Set<String> earlier = Audiences.of(before);
    for (String audience : Audiences.of(after)) {
      boolean whole = before.record() != null && !earlier.contains(audience);
      sql.defer("INSERT INTO feed (audience, seq, whole) VALUES (?, ?, ?)", audience, seq, whole);
    }
    if (before.record() != null && change.set().has("municipality")) {
      resend(seq, change.record());
    }
    replace(before, after);
  }

  /** Puts the personal details back into a change that another device had restored without them. */
  public void complete(Change change, History before, History after) {
    resend(log.advance(), change.record());
    sql.update(
        "UPDATE upstream SET state = 'unsent' WHERE record = ? AND id = ?",
        change.record(),
        change.id());
    long seq =
        sql.number(
            "SELECT seq FROM change WHERE record = ? AND id = ?", change.record(), change.id());
    sql.update("UPDATE change SET body = ? WHERE seq = ?", change.toString(), seq);
    // Equal names suggest a duplicate, so the search for duplicates starts again from this change.
    settings().set("reviewed", Math.min(settings().number("reviewed"), seq - 1));
    new WordIndex(this).fileAgainFrom(seq);
    replace(before, after);
  }

  /** A server below may hold this record without personal details that are now there for it. */
  private void resend(long seq, String record) {
    sql.defer(
        "INSERT INTO resend (seq, record) VALUES (?, ?) ON CONFLICT (seq) DO UPDATE SET record = excluded.record",
        seq,
        record);
  }

  @Override
  public List<FieldRecord> page(
      Query query, Collection<String> phrases, @Nullable FieldRecord after, int size) {
    return new WordIndex(this)
        .find(query, phrases)
        .map(
            found ->
                found.stream()
                    .filter(record -> after == null || Query.BY_TIME.compare(record, after) < 0)
                    .sorted(Query.BY_TIME.reversed())
                    .limit(size)
                    .toList())
        .orElseGet(() -> super.page(query, phrases, after, size));
  }

  /**
   * The index is in order of time only within a municipality. Given several, PostgreSQL would read
   * and sort all their records, so it is asked for each one's first.
   */
  @Override
  protected List<FieldRecord> ordered(Query query, Where where, String order, long most) {
    boolean byTheWideIndex = query.subject() == null && query.only() != Query.Only.FLAGGED;
    if (!byTheWideIndex || query.municipalities().size() < 2 || !sql.isPostgres()) {
      return super.ordered(query, where, order, most);
    }
    String first = " ORDER BY " + order + " LIMIT " + most;
    List<Object> values = new ArrayList<>(query.municipalities());
    Collections.addAll(values, where.values());
    return sql.list(
        "SELECT body FROM (VALUES "
            + String.join(",", Collections.nCopies(query.municipalities().size(), "(?)"))
            + ") AS town (code),"
            + (" LATERAL (SELECT id, at, body FROM record"
                + where
                + " AND municipality = town.code"
                + first
                + ") AS firsts")
            + first,
        SqlLedger::record,
        values.toArray());
  }

  /**
   * Those of the matching records in which the field was set after the given one entered the log.
   */
  public List<FieldRecord> setAfter(FieldRecord earlier, Query query, String field) {
    long seq = sql.number("SELECT min(seq) FROM change WHERE record = ?", earlier.id());
    Where where =
        where(query)
            .and(
                "EXISTS (SELECT 1 FROM change c WHERE c.record = "
                    + recordId("r.id")
                    + " AND c.seq > ? AND c.seq <= ? AND c.body LIKE ?)",
                seq,
                log.head().seq(),
                "%\"" + field + "\":%");
    return sql.list("SELECT body FROM record r" + where, SqlLedger::record, where.values());
  }

  /** One call's changes have consecutive numbers, so their feeds are found by range. */
  @Override
  protected void removeChanges(List<String> records, String mark) {
    Where marked = new Where().in("record", records).and("id LIKE ?", mark + "%");
    LongSummaryStatistics numbers = new LongSummaryStatistics();
    sql.each(
        "SELECT seq FROM change" + marked,
        row -> row.getLong(1),
        seq -> numbers.accept(seq.longValue()),
        marked.values());
    for (String audience = audienceAfter("");
        audience != null;
        audience = audienceAfter(audience)) {
      sql.update(
          "DELETE FROM feed WHERE audience = ? AND seq >= ? AND seq <= ?",
          audience,
          numbers.getMin(),
          numbers.getMax());
    }
    super.removeChanges(records, mark);
  }

  private @Nullable String audienceAfter(String audience) {
    return sql.first(
            "SELECT audience FROM feed WHERE audience > ? ORDER BY audience LIMIT 1",
            row -> row.getString(1),
            audience)
        .orElse(null);
  }

  private void replace(History before, History after) {
    FieldRecord record = requireNonNull(after.record());
    put(record);
    if (heldBack == null) {
      totals.replace(before.record(), record);
    } else {
      heldBack.replace(before.record(), record);
    }
  }

  void finish() {
    totals.finish();
    log.close();
  }
}

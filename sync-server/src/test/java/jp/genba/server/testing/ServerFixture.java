package jp.genba.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.server.report.LiveReport;
import jp.genba.server.review.PairFinder;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.text.Json;

/** The words in which tests speak of records and of what the server makes of them. */
public abstract class ServerFixture extends RunningServer {
  public static final Bureau BUREAU = Hokkaido.bureau("ishikari");
  public static final Office ISHIKARI = Hokkaido.office("01235");
  public static final Office EBETSU = Hokkaido.office("01217");
  public static final String HOUSE =
      "{'type':'building','use':'dwelling','flooding':'below-floor','households':1,'persons':3}";

  public static JsonObject json(String singleQuoted) {
    return Json.object(singleQuoted.replace('\'', '"'));
  }

  /** Saves a record whose fields are those of all the given objects. */
  public static String save(Replica replica, String... parts) {
    JsonObject record = new JsonObject();
    Stream.of(parts).forEach(part -> record.asMap().putAll(json(part).asMap()));
    return replica.write(recorder -> recorder.save(Draft.fromJson(record))).record().id();
  }

  public static void edit(Replica replica, String id, String fields) {
    replica.write(recorder -> recorder.edit(id, json(fields)));
  }

  public static FieldRecord get(Replica replica, String id) {
    return replica.read(ledger -> ledger.get(id));
  }

  public static List<String> ids(Replica replica) {
    return replica.read(ledger -> ledger.find(Query.of())).stream()
        .filter(FieldRecord::isObservation)
        .map(FieldRecord::id)
        .toList();
  }

  protected Replica server() {
    return bureauRecords();
  }

  protected LiveReport report() {
    return LiveReport.of(serverDatabase(), new Scope(BUREAU, false, null));
  }

  protected long count(String row) {
    return report().report().total().row(row).count().longValue();
  }

  protected <T> T backlog(Function<ReviewBacklog, T> reader) {
    PairFinder.catchUp(serverDatabase());
    return serverDatabase()
        .read(
            transaction ->
                reader.apply(new ReviewBacklog(transaction, new Scope(BUREAU, false, null))));
  }

  protected Path backup() {
    Path file = folder.resolve("backup-" + UUID.randomUUID());
    serverStorage().backUp(file);
    return file;
  }

  /** A change as another client might write it. */
  public static JsonObject change(String record, String type, Office from, String set) {
    return Json.of(
        "id",
        "other-" + UUID.randomUUID(),
        "record",
        record,
        "type",
        type,
        "by",
        "巡視員Z",
        "from",
        from.id(),
        "time",
        Instant.now(),
        "set",
        json(set));
  }

  /** Every byte of a folder's files, in a form that ASCII and UTF-8 can be searched in. */
  public static String bytesIn(Path data) throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(data)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.append(new String(Files.readAllBytes(file), UTF_8));
      }
    }
    return all.toString();
  }

  /** The change that records a new house in Ishikari City. */
  public static JsonObject halfDestroyedHouse() {
    return change(
        UUID.randomUUID().toString(),
        "building",
        ISHIKARI,
        "{'at':'2026-08-20T10:00:00+09:00','municipality':'01235','use':'dwelling','grade':'half'}");
  }
}

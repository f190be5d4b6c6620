package jp.genba.demo.sync;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.field.store.Device;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Sessions;
import jp.genba.server.report.Submission;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.Json;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that released versions wrote, which every later version must open whole. */
class StoredDataTest {
  @TempDir Path folder;

  static Stream<Path> formats() throws IOException {
    try (Stream<Path> all =
        Files.list(Path.of(System.getProperty("genba.root"), "fixtures", "stored"))) {
      return all.filter(Files::isDirectory).sorted().toList().stream();
    }
  }

  private Path device(Path stored) throws IOException {
    Path device = Files.createDirectory(folder.resolve("device"));
    Files.copy(stored.resolve("field.db"), Device.file(device));
    return device;
  }

  /** A later version may add members, so only those that were stored are compared. */
  private static void assertRecords(Path expected, Run actual) throws IOException {
    List<JsonObject> then = Files.readAllLines(expected).stream().map(Json::object).toList();
    List<JsonObject> now = actual.lines();
    assertThat(now).hasSameSizeAs(then).isNotEmpty();
    for (int i = 0; i < then.size(); i++) {
      JsonObject meta = then.get(i).remove("meta").getAsJsonObject();
      assertThat(now.get(i).asMap()).containsAllEntriesOf(then.get(i).asMap());
      assertThat(now.get(i).getAsJsonObject("meta").asMap()).containsAllEntriesOf(meta.asMap());
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aDeviceOpensWithItsRecordsOutboxPhotoAndPlan(Path stored) throws IOException {
    Path device = device(stored);

    assertRecords(
        stored.resolve("device-records.jsonl"), Run.field(device, "records", "--json", "--all"));
    assertThat(Run.field(device, "status", "--json").json().get("unsent").getAsInt()).isEqualTo(2);
    JsonObject triggers =
        Run.field(device, "triggers", "--json", "--at", "2026-08-20T12:00").json();
    assertThat(triggers.getAsJsonObject("shinoro").get("level").getAsInt())
        .as("by the uploaded plan, whose danger level is 4.80")
        .isEqualTo(4);
    assertThat(Run.field(device, "photo", "get", "5f0c1a52", folder.resolve("photos")).ok().lines())
        .hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aBackupRestoresWithItsRecordsTotalsAccountsAndSubmissions(Path stored) throws IOException {
    Path server = folder.resolve("server");
    Run.server(server, "restore", stored.resolve("server.backup")).ok();

    assertRecords(
        stored.resolve("server-records.jsonl"), Run.server(server, "records", "--json", "--all"));
    Run.server(server, "check").ok();
    assertThat(
            Run.server(server, "report", "--format", "json").json().get("totalAmount").getAsInt())
        .isEqualTo(1_850);
    try (ServerDatabase database = ServerDatabase.open(server)) {
      assertThat(new Sessions(database).signIn("admin", "stored-data-fixture", "test"))
          .isNotEmpty();
      List<Submission> submitted =
          database.read(transaction -> transaction.find(Query.of(RecordType.SUBMISSION))).stream()
              .map(Submission::new)
              .sorted(comparing(Submission::isSituation))
              .toList();
      assertThat(submitted.get(0).snapshot().report().total().all().amount()).isEqualTo(1_850);
      assertThat(submitted.get(1).situation().affected()).hasSize(1);
      assertThat(
              database.<List<Order>>read(
                  transaction -> Orders.inForceIn(transaction, database.bureau(), false)))
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aCourierFileIsTakenAndItsAnswerEmptiesTheOutbox(Path stored) throws IOException {
    Path server = folder.resolve("server");
    Path device = device(stored);
    Run.server(server, "restore", stored.resolve("server.backup")).ok();

    Run.server(server, "receive", stored.resolve("courier.genba"), folder.resolve("answer")).ok();
    Run.field(device, "unpack", stored.resolve("answer.genba")).ok();

    assertThat(Run.server(server, "records", "--json", "--type", "casualty").ok()).contains("住民A");
    assertThat(Run.field(device, "status", "--json").json().get("unsent").getAsInt()).isZero();
  }
}

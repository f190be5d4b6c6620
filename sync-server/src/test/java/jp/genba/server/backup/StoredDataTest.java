package jp.genba.server.backup;

import static java.util.Comparator.comparing;
import static jp.genba.cli.testing.StoredFormats.assertRecords;
import static jp.genba.server.testing.ServerCommands.runServer;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jp.genba.cli.testing.StoredFormats;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Sessions;
import jp.genba.server.report.Submission;
import jp.genba.server.store.ReportSeries;
import jp.genba.server.store.ServerDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Backups that released versions wrote, which every later version must open whole. */
class StoredDataTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(StoredFormats.ALL)
  void aBackupRestoresWithItsRecordsTotalsAccountsAndSubmissions(Path stored) throws IOException {
    Path server = folder.resolve("server");
    runServer(server, "restore", stored.resolve("server.backup")).ok();

    assertRecords(
        stored.resolve("server-records.jsonl"), runServer(server, "records", "--json", "--all"));
    runServer(server, "check").ok();
    assertThat(runServer(server, "report", "--format", "json").json().get("totalAmount").getAsInt())
        .isEqualTo(1_850);
    try (ServerDatabase database = ServerDatabase.open(server)) {
      assertThat(new Sessions(database).signIn("admin", "stored-data-fixture", "test"))
          .isNotEmpty();
      List<Submission> submitted =
          database.read(transaction -> transaction.find(Query.of(RecordType.SUBMISSION))).stream()
              .map(Submission::new)
              .sorted(comparing(each -> each.series() == ReportSeries.SITUATION))
              .toList();
      assertThat(submitted.get(0).snapshot().report().total().all().amount()).isEqualTo(1_850);
      assertThat(submitted.get(1).situation().affected()).hasSize(1);
      assertThat(
              database.<List<Order>>read(
                  transaction -> Orders.inForceIn(transaction, database.office(), false)))
          .hasSize(1);
    }
  }

  @Test
  void aHallsBackupStillKnowsItsBureauAndWhatItOwesIt() throws IOException {
    Path stored = StoredFormats.folder(2);
    Path hall = folder.resolve("hall");
    runServer(hall, "restore", stored.resolve("hall.backup")).ok();
    assertRecords(
        stored.resolve("hall-records.jsonl"), runServer(hall, "records", "--json", "--all"));
    runServer(hall, "check").ok();
    JsonObject upstream = runServer(hall, "upstream", "status", "--json").json();
    assertThat(upstream.get("server").getAsString()).startsWith("http://127.0.0.1:");
    assertThat(upstream.get("unsent").getAsInt()).isEqualTo(1);
    assertThat(runServer(hall, "tasks").ok()).contains("篠路の堤防を巡視");
  }
}

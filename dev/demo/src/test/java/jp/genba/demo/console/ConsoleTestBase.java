package jp.genba.demo.console;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.order.Orders;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Role;
import jp.genba.server.backup.FolderStorage;
import jp.genba.server.backup.Storage;
import jp.genba.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server with an incident going on, and a device of Ishikari City. */
abstract class ConsoleTestBase {
  static final Municipality ISHIKARI = Hokkaido.municipality("01235");

  @TempDir Path folder;
  LocalInstallation installation;
  Device device;
  Incident incident;

  Storage storage() {
    return new FolderStorage(folder.resolve("server"));
  }

  @BeforeEach
  void open() {
    installation = new LocalInstallation(folder, storage(), ISHIKARI.bureau(), 0);
    device = installation.enrol("巡視員A", ISHIKARI);
    enter(
        RecordType.INCIDENT,
        "title",
        "大雨",
        "at",
        Instant.now().minus(Duration.ofDays(1)),
        "municipalities",
        Json.array(ISHIKARI.bureau().codes()));
    incident = installation.database().read(Incidents::in).all().get(0);
  }

  @AfterEach
  void close() {
    installation.close();
  }

  ConsoleClient as(Role role, String office) {
    return ConsoleClient.signedIn(installation, role, office, incident);
  }

  FieldRecord enter(RecordType type, Object... fields) {
    return installation.headquarters().write(recorder -> recorder.create(type, Json.of(fields)));
  }

  List<FieldRecord> all(RecordType type) {
    return installation.headquarters().read(records -> records.find(Query.of(type))).stream()
        .sorted(Query.BY_TIME)
        .toList();
  }

  List<String> inForce() {
    return installation
        .headquarters()
        .read(records -> Orders.inForceIn(records, ISHIKARI, false))
        .stream()
        .map(order -> order.level() + " " + order.districts())
        .toList();
  }

  List<String> audited(Audit.Action action) {
    return installation
        .database()
        .read(transaction -> new Audit(transaction).before(Long.MAX_VALUE, 1000))
        .stream()
        .filter(line -> line.action() == action)
        .map(Audit.Line::detail)
        .toList();
  }
}

package jp.genba.server.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.order.Orders;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.text.Json;

/** The words in which the console's tests speak of an incident and its records. */
public abstract class ConsoleFixture extends RunningServer {
  public static final Municipality ISHIKARI = Hokkaido.municipality("01235");

  protected Incident incident;

  protected void openTheIncident() {
    enter(
        RecordType.INCIDENT,
        "title",
        "大雨",
        "at",
        Instant.now().minus(Duration.ofDays(1)),
        "municipalities",
        Json.array(ISHIKARI.bureau().codes()));
    incident = serverDatabase().read(Incidents::in).all().get(0);
  }

  protected FieldRecord enter(RecordType type, Object... fields) {
    return bureauRecords().write(recorder -> recorder.create(type, Json.of(fields)));
  }

  protected List<FieldRecord> all(RecordType type) {
    return bureauRecords().read(records -> records.find(Query.of(type))).stream()
        .sorted(Query.BY_TIME)
        .toList();
  }

  protected List<String> inForce() {
    return bureauRecords().read(records -> Orders.inForceIn(records, ISHIKARI, false)).stream()
        .map(order -> order.level() + " " + order.districts())
        .toList();
  }

  protected List<String> audited(Audit.Action action) {
    return serverDatabase()
        .read(transaction -> new Audit(transaction).before(Long.MAX_VALUE, 1000))
        .stream()
        .filter(line -> line.action() == action)
        .map(Audit.Line::detail)
        .toList();
  }
}

package jp.genba.server.store;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.server.testing.ServerFixture;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

/** What a screen would get that asked for everything. */
class ReachLimitTest extends ConsoleTestBase {
  private static final Query CASUALTIES = Query.of(RecordType.CASUALTY);
  private static final Reach STAFF = new Reach(ISHIKARI, true);

  private FieldRecord casualty(String town, String name, int minutesAgo) {
    return enter(
        RecordType.CASUALTY,
        "municipality",
        town,
        "condition",
        "dead",
        "name",
        name,
        "note",
        name,
        "at",
        Instant.now().minusSeconds(60L * minutesAgo));
  }

  private <T> T read(Reach reach, Function<ServerTransaction, T> reader) {
    return installation.database().read(transaction -> reader.apply(transaction.within(reach)));
  }

  /** What each way of reading gives. */
  private List<String> everyReading(Reach reach, String id) {
    return read(
        reach,
        transaction -> {
          List<FieldRecord> inOrder = new ArrayList<>();
          transaction.eachInOrder(CASUALTIES, inOrder::add);
          return List.of(
                  String.valueOf(transaction.get(id)),
                  transaction.getAll(List.of(id)),
                  transaction.histories(List.of(id)).values().stream()
                      .map(h -> h.changes())
                      .toList(),
                  transaction.find(CASUALTIES),
                  transaction.find(CASUALTIES.newest(9)),
                  inOrder,
                  transaction.page(CASUALTIES, List.of(), null, 9),
                  transaction.pageForward(CASUALTIES, null, 9),
                  transaction.setAfter(transaction.get(incident.id()), CASUALTIES, "condition"))
              .stream()
              .map(String::valueOf)
              .toList();
        });
  }

  @Test
  void anotherTownsRecordIsNotThereAndCannotBeMadeAnew() {
    String id = casualty("01303", "住民Z", 1).id();
    assertThat(everyReading(Reach.EVERYTHING, id)).allMatch(text -> text.contains("住民Z"));
    assertThat(everyReading(STAFF, id)).noneMatch(text -> text.contains(id));
    assertThat(this.<List<String>>read(STAFF, transaction -> transaction.idsContaining(id)))
        .isEmpty();
    assertThat(this.<Long>read(STAFF, transaction -> transaction.count(CASUALTIES))).isZero();
    Draft again = new Draft(id, RecordType.CASUALTY, Json.of("condition", "minor"), null);
    assertThatThrownBy(
            () ->
                installation
                    .database()
                    .as(new Author("職員A", ISHIKARI, true), STAFF, transaction -> {})
                    .write(recorder -> recorder.save(again)))
        .hasMessageContaining("held by another municipality");
  }

  @Test
  void aViewerGetsTheRecordAndItsHistoryWithoutPersonalFields() {
    String id = casualty("01235", "住民Z", 1).id();
    assertThat(everyReading(new Reach(ISHIKARI, false), id))
        .allMatch(text -> text.contains("dead") && !text.contains("住民Z"));
  }

  @Test
  void whatTheTownRecordedOverABorderComesWithoutPersonalFields() {
    String id = UUID.randomUUID().toString();
    JsonObject change =
        ServerFixture.change(
            id,
            "casualty",
            ISHIKARI,
            "{'at':'2026-08-20T10:00:00+09:00','municipality':'01303','condition':'dead','name':'住民Z'}");
    change.add("personal", Json.array(List.of("name")));
    assertThat(device.send(change).rejected()).isEmpty();
    assertThat(everyReading(STAFF, id))
        .allMatch(text -> text.contains("dead") && !text.contains("住民Z"));
  }

  @Test
  void aPageIsFilledPastTheRecordsThatAreLeftOut() {
    FieldRecord oldest = casualty("01235", "住民A", 9);
    List.of(2, 3, 4, 5).forEach(minutes -> casualty("01303", "住民Z", minutes));
    FieldRecord newest = casualty("01235", "住民B", 1);
    assertThat(
            this.<List<FieldRecord>>read(
                STAFF, transaction -> transaction.find(CASUALTIES.newest(2))))
        .containsExactly(newest, oldest);
  }

  /** The exceptions keep the maps and the devices, which are the administrator's. */
  @Test
  void noScreenOpensTheWholeLedgerItself() {
    noClasses()
        .that()
        .haveNameNotMatching(
            ".*[.](ConsoleContext|ConsoleAccess|AccountDatabase|ServerMaps|DeviceScreens)")
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "opens a transaction or runs SQL",
                access ->
                    access.getTargetOwner().isEquivalentTo(ServerDatabase.class)
                        ? access.getName().matches("read|write|writeWithoutResult|as")
                        : access.getTargetOwner().isEquivalentTo(ServerTransaction.class)
                            && access.getName().matches("sql|handle")))
        .check(
            new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("jp.genba.server.console"));
  }
}

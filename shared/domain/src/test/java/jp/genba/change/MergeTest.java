package jp.genba.change;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MergeTest {
  private static final String RECORD = "5f0c1a52-8d3e-4b7a-9c61-2e4f7a90b1d3";
  private static final List<String> EDITS =
      List.of(
          "{'persons':1}",
          "{'persons':2}",
          "{'persons':null}",
          "{'grade':'half'}",
          "{'grade':'destroyed','persons':3}",
          "{'note':'a'}",
          "{'note':'b'}",
          "{'withdrawn':true}",
          "{'withdrawn':false}",
          "{'fromLater':[1]}");

  private int made;

  private Change change(String type, String set, List<Change> seen) {
    return new Change(
        Json.of(
            "id", Digests.sha256("" + made++).substring(0, 8),
            "record", RECORD,
            "type", type,
            "set", Json.object(set.replace('\'', '"')),
            "after", Json.array(seen.stream().map(Change::id).toList())));
  }

  private Change change(String set, Change... seen) {
    return change("building", set, List.of(seen));
  }

  private static FieldRecord merged(Change... changes) {
    return History.of(List.of(changes)).record();
  }

  /** Three people edit one record, and now and then hear from each other. */
  private List<Change> randomHistory(Random random) {
    List<Change> all = new ArrayList<>(List.of(change("{'use':'dwelling','persons':9}")));
    List<Set<Change>> people =
        Stream.<Set<Change>>generate(() -> new LinkedHashSet<>(all)).limit(3).toList();
    for (int i = random.nextInt(15); i >= 0; i--) {
      Set<Change> held = people.get(random.nextInt(3));
      held.addAll(random.nextBoolean() ? people.get(random.nextInt(3)) : Set.of());
      Change edit = change("building", EDITS.get(random.nextInt(EDITS.size())), List.copyOf(held));
      held.add(edit);
      all.add(edit);
    }
    return all;
  }

  @Property(seed = "1", tries = 300)
  void mergeIgnoresOrderAndRepetition(@ForAll long seed) {
    Random random = new Random(seed);
    List<Change> changes = randomHistory(random);
    List<Change> arrivals = new ArrayList<>(changes);
    random.ints(5, 0, changes.size()).forEach(again -> arrivals.add(changes.get(again)));
    Collections.shuffle(arrivals, random);

    History history = History.NONE;
    for (Change change : arrivals) {
      history = history.with(Change.parse(change.toString()));
    }

    assertThat(history.record().toJson().toString())
        .isEqualTo(History.of(changes).record().toJson().toString());
    assertThat(history.changes()).hasSameSizeAs(changes);
  }

  @Property(seed = "2", tries = 300)
  void everyValueThatNobodyOverwroteIsKeptAndTheGravestShown(@ForAll long seed) {
    List<Change> changes = randomHistory(new Random(seed));
    List<Change> writers = changes.stream().filter(each -> each.set().has("persons")).toList();
    List<JsonElement> standing =
        writers.stream()
            .filter(one -> writers.stream().noneMatch(other -> other.after().contains(one.id())))
            .map(each -> each.set().get("persons"))
            .distinct()
            .sorted(comparingInt(value -> value.isJsonNull() ? 0 : -value.getAsInt()))
            .toList();

    FieldRecord record = History.of(changes).record();

    assertThat(requireNonNullElse(record.fields().get("persons"), JsonNull.INSTANCE))
        .isEqualTo(standing.get(0));
    assertThat(record.conflicts().get("persons")).isEqualTo(standing.size() > 1 ? standing : null);
  }

  @Property(seed = "3", tries = 300)
  void aWithdrawalStandsUnlessSomeEditDidNotKnowOfIt(@ForAll long seed) {
    List<Change> changes = randomHistory(new Random(seed));
    Change concurrent = change("building", "{'note':'worse'}", changes);
    changes.add(change("building", "{'withdrawn':true}", changes));
    assertThat(History.of(changes).record().withdrawn()).isTrue();

    changes.add(concurrent);

    assertThat(History.of(changes).record().withdrawn()).isFalse();
    assertThat(History.of(changes).record().conflicts()).containsKey("withdrawn");
  }

  @Test
  void nobodyResolvesALeakThatAColleagueHasJustSeenWorsen() {
    Change leak = change("finding", "{'finding':'minor-leak'}", List.of());
    Change resolved = change("finding", "{'resolved':true}", List.of(leak));
    Change worse = change("finding", "{'finding':'abnormal-leak'}", List.of(leak));
    Change resolvedAgain = change("finding", "{'resolved':true}", List.of(leak, resolved, worse));

    assertThat(merged(leak, resolved, worse).flag("resolved")).isFalse();
    assertThat(merged(leak, resolved, worse, resolvedAgain).flag("resolved")).isTrue();
  }

  @Test
  void editsToDifferentFieldsBothStandAndOfOneFieldTheGraver() {
    Change house = change("{'use':'dwelling'}");

    FieldRecord record =
        merged(
            house,
            change("{'grade':'destroyed','persons':2}", house),
            change("{'grade':'half','note':'a'}", house));

    assertThat(Json.canonical(record.fields()))
        .isEqualTo("{\"grade\":\"destroyed\",\"note\":\"a\",\"persons\":2,\"use\":\"dwelling\"}");
    assertThat(record.conflicts()).containsOnlyKeys("grade");
  }

  @Test
  void neitherAClockCorrectionNorASecondWithdrawalReopensARecord() {
    Change house = change("{'use':'dwelling'}");
    Change corrected = change("{'at':'2026-08-20T10:00:00+09:00','timeDoubtful':true}", house);

    FieldRecord record =
        merged(
            house,
            corrected,
            change("{'withdrawn':true}", house),
            change("{'withdrawn':true}", house));

    assertThat(record.withdrawn()).isTrue();
    assertThat(record.conflicts()).isEmpty();
  }

  @Test
  void twoPeopleImportingOneFileUndoNobodysEdit() {
    Change mine = change("{'use':'dwelling','persons':9}");
    Change yours = change("{'use':'dwelling','persons':9}");

    FieldRecord record = merged(mine, yours, change("{'persons':2}", mine));

    assertThat(record.number("persons")).isEqualByComparingTo("2");
    assertThat(record.conflicts()).isEmpty();
  }
}

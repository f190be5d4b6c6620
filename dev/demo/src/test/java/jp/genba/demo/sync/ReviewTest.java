package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import jp.genba.change.Author;
import jp.genba.change.Change;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.record.FieldRecord;
import jp.genba.review.Likeness;
import jp.genba.server.review.AreaPair;
import jp.genba.server.review.DuplicateDecisions;
import jp.genba.server.review.Pair;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.text.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Conflicts, and the same thing recorded twice. */
class ReviewTest extends SyncTestBase {
  private Device first;
  private Device second;

  @BeforeEach
  void enrolTwo() {
    first = installation.enrol("巡視員A", ISHIKARI);
    second = installation.enrol("巡視員B", ISHIKARI);
  }

  @Test
  void aConflictIsKeptListedAndSettledByAChangeThatSyncsBack() {
    String id = save(first, HOUSE);
    syncAll(first, second);
    edit(first, id, "{'persons':5,'flooding':'above-floor'}");
    edit(second, id, "{'persons':4}");
    syncAll(first, second);

    assertThat(get(second, id).conflicts().toString()).isEqualTo("{persons=[5, 4]}");
    assertThat(backlog(ReviewBacklog::conflicts)).extracting(FieldRecord::id).containsExactly(id);
    assertThat(report().openConflicts()).isEqualTo(1);
    assertThat(report().report().total().row("dwelling.above-floor").persons()).isEqualTo(5);

    edit(server(), id, "{'persons':4}");
    syncAll(first, second);

    assertThat(get(first, id).number("persons")).isEqualByComparingTo("4");
    assertThat(first.status().openConflicts() + report().openConflicts()).isZero();
    assertThat(first.read(all -> all.history(id)).changes())
        .extracting(Change::by)
        .containsExactlyInAnyOrder("巡視員A", "巡視員A", "巡視員B", "本部");
  }

  @Test
  void aHouseRecordedTwiceCountsTwiceUntilMergedAndAgainOnceThatIsUndone() {
    String keep = save(first, HOUSE, "{'place':'花川北1丁目2番3号'}");
    String drop = save(second, HOUSE, "{'place':'石狩市花川北１－２－３'}");
    save(second, HOUSE, "{'place':'花川北1丁目2番4号'}");
    syncAll(first, second);
    assertHousesAndPairs(3, 1);

    decide(decisions -> decisions.merge(get(server(), keep), get(server(), drop)));
    assertHousesAndPairs(2, 0);
    LocalInstallation.sync(second);
    assertThat(get(second, drop).text("duplicateOf")).isEqualTo(keep);

    decide(decisions -> decisions.unmerge(get(server(), drop)));
    assertHousesAndPairs(3, 1);
  }

  @Test
  void aMergedHouseCountsAgainWhenTheOneThatWasKeptIsWithdrawn() {
    String keep = save(first, HOUSE);
    String drop = save(first, HOUSE);
    LocalInstallation.sync(first);
    decide(decisions -> decisions.merge(get(server(), keep), get(server(), drop)));

    edit(first, keep, "{'withdrawn':true}");
    LocalInstallation.sync(first);

    assertHousesAndPairs(1, 0);
  }

  @Test
  void aDismissedPairStaysDismissedAfterAnEdit() {
    String one = save(first, HOUSE, "{'lat':43.17,'lon':141.31}");
    String other = save(second, HOUSE, "{'lat':43.1701,'lon':141.3101}");
    syncAll(first, second);
    assertHousesAndPairs(2, 1);

    assertThatThrownBy(() -> decide(each -> each.dismiss(get(server(), one), get(server(), one))))
        .hasMessageContaining("twice");
    decide(decisions -> decisions.dismiss(get(server(), one), get(server(), other)));
    edit(server(), one, "{'persons':4}");

    assertHousesAndPairs(2, 0);
  }

  @Test
  void casualtiesArePairedByName() {
    save(first, "{'type':'casualty','condition':'minor','name':'じゅうみん　こう'}");
    save(second, "{'type':'casualty','condition':'severe','name':'ｼﾞｭｳﾐﾝ ｺｳ'}");
    syncAll(first, second);

    assertThat(pairs()).extracting(Pair::reason).containsExactly(Likeness.Reason.NAME);
  }

  @Test
  void ofTwoReadingsAtOneInstantTheHigherStandsFlaggedAndAMergeCanBeUndone() {
    String instant = Json.of("at", Instant.now().minusSeconds(60)).toString();
    String high = save(first, "{'type':'gauge','gauge':'shinoro','level':4.95}", instant);
    String low = save(second, "{'type':'gauge','gauge':'shinoro','level':4.59}", instant);
    syncAll(first, second);
    assertThat(MainJobTest.shinoroLevel(second)).isEqualTo(4);
    assertThat(pairs()).extracting(Pair::reason).containsExactly(Likeness.Reason.READING);

    decide(decisions -> decisions.merge(get(server(), low), get(server(), high)));
    assertThat(MainJobTest.shinoroLevel(server())).isZero();
    assertThat(backlog(ReviewBacklog::merged)).extracting(FieldRecord::id).containsExactly(high);

    decide(decisions -> decisions.unmerge(get(server(), high)));
    assertThat(MainJobTest.shinoroLevel(server())).isEqualTo(4);
    assertThat(pairs()).hasSize(1);
  }

  @Test
  void readingsOfDifferentGaugesCannotBeMerged() {
    String one = save(first, "{'type':'gauge','gauge':'shinoro','level':3}");
    String other = save(first, "{'type':'gauge','gauge':'kabato','level':15.9}");
    LocalInstallation.sync(first);

    assertThatThrownBy(() -> decide(each -> each.merge(get(server(), one), get(server(), other))))
        .hasMessageContaining("cannot be merged");
  }

  @Test
  void outageAreasWithNearIdenticalNamesGoToReviewAndCanBeMadeOne() {
    String outage = "{'type':'outage','service':'power'}";
    save(first, outage, "{'area':'花川','count':100,'at':'2026-08-20T10:00'}");
    save(second, outage, "{'area':'花川地区','count':120,'at':'2026-08-20T11:00'}");
    syncAll(first, second);
    assertThat(count("other.power")).isEqualTo(220);

    AreaPair pair = backlog(ReviewBacklog::similarAreas).get(0);
    decide(decisions -> decisions.mergeAreas(pair, false));

    assertThat(count("other.power")).isEqualTo(120);
    assertThat(report().similarAreas()).isZero();
  }

  private List<Pair> pairs() {
    return backlog(backlog -> backlog.pairs(10));
  }

  private void decide(Consumer<DuplicateDecisions> decision) {
    installation
        .database()
        .writeWithoutResult(
            transaction ->
                decision.accept(
                    new DuplicateDecisions(transaction.recorder(new Author("本部", BUREAU, true)))));
  }

  private void assertHousesAndPairs(long houses, int pairs) {
    assertThat(count("dwelling.below-floor")).isEqualTo(houses);
    assertThat(report().possibleDuplicates()).isEqualTo(pairs);
  }
}

package jp.genba.server.review;

import static jp.genba.server.testing.ServerCommands.runServer;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jp.genba.cli.testing.CommandResult;
import jp.genba.server.testing.ServerTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoweringMergeTest extends ServerTestBase {
  private String house(String fields) {
    return save(server(), "{'type':'building','use':'dwelling','municipality':'01235'}", fields);
  }

  private String record(String fields) {
    return save(server(), "{'municipality':'01235'}", fields);
  }

  private CommandResult merge(String keep, String drop, Object... more) {
    return runServer(installation.serverFolder(), "merge", keep, drop, more);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'type':'building','use':'dwelling' | 'type':'building','use':'dwelling','grade':'half' | dwelling.half | 1",
        "'type':'building','use':'dwelling','grade':'half' | 'type':'building','use':'dwelling','floorLossPct':80 | dwelling.destroyed | 1",
        "'type':'building','use':'other','grade':'half' | 'type':'building','use':'dwelling','grade':'half' | dwelling.half | 1",
        "'type':'building','use':'dwelling','grade':'destroyed' | 'type':'building','use':'dwelling','survey':'flood','force':false,'depthCm':20 | dwelling.half | 1",
        "'type':'casualty','condition':'missing' | 'type':'casualty','condition':'dead' | casualty.dead | 1",
        "'type':'casualty','condition':'injured','treatmentDays':7 | 'type':'casualty','condition':'severe' | casualty.severe | 1",
        "'type':'casualty','condition':'minor' | 'type':'casualty','condition':'minor','count':3 | casualty.minor | 3",
        "'type':'damage','item':'civil.municipal.road','designatedBody':true | 'type':'damage','item':'civil.municipal.road' | civil.municipal.road | 1"
      })
  void itIsRefusedUnaskedAndCanCarryTheGraverValuesOver(
      String milder, String graver, String row, long counted) {
    String keep = record("{" + milder + "}");
    String drop = record("{" + graver + "}");

    merge(keep, drop).failed(1, "would lower", "→", "--carry-graver");
    assertThat(get(server(), drop).text("duplicateOf")).isNull();

    merge(keep, drop, "--carry-graver").ok();
    assertThat(get(server(), drop).text("duplicateOf")).isEqualTo(keep);
    assertThat(count(row)).isEqualTo(counted);
  }

  @Test
  void fewerPeopleInTheSameClassIsALossToo() {
    merge(house("{'grade':'half','persons':2}"), house("{'grade':'half','persons':5}"))
        .failed(1, "5 → 2");
  }

  @Test
  void theDetailsOfADeathGoAlongWithIt() {
    String keep = record("{'type':'casualty','condition':'missing','name':'住民A'}");

    merge(
            keep,
            record("{'type':'casualty','condition':'dead','name':'住民a','note':'避難中に','age':80}"),
            "--carry-graver")
        .ok();

    assertThat(get(server(), keep).fields().toString()).contains("dead", "住民A", "避難中に", "80");
  }

  @Test
  void staffMayKnowBetter() {
    merge(house("{'grade':'partial'}"), house("{'grade':'half'}"), "--allow-lower").ok();

    assertThat(List.of(count("dwelling.half"), count("dwelling.partial"))).containsExactly(0L, 1L);
  }

  @Test
  void aMergeThatOnlyEndsADoubleCountAsksNothing() {
    merge(house("{'grade':'destroyed'}"), house("{'flooding':'above-floor'}")).ok();

    assertThat(List.of(count("dwelling.destroyed"), count("dwelling.above-floor")))
        .containsExactly(1L, 0L);
  }

  @Test
  void aLaterDeathOfSomeoneWhoWasMergedAwayIsCounted() {
    String drop = record("{'type':'casualty','condition':'missing'}");
    merge(record("{'type':'casualty','condition':'missing'}"), drop).ok();

    edit(server(), drop, "{'place':'花畔'}");
    assertThat(count("casualty.missing")).isEqualTo(1);
    edit(server(), drop, "{'condition':'dead'}");

    assertThat(count("casualty.dead")).isEqualTo(1);
  }
}

package jp.genba.server.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import jp.genba.server.testing.ServerTestBase;
import org.junit.jupiter.api.Test;

class PairFinderTest extends ServerTestBase {
  @Test
  void recordsThatMovedAwayDoNotHideAPairAtTheirOldAddress() {
    List<String> crowd =
        Stream.generate(
                () ->
                    save(
                        server(),
                        "{'type':'building','use':'dwelling','grade':'half','municipality':'01235','place':'花川1-2-3'}"))
            .limit(80)
            .toList();
    PairFinder.catchUp(installation.database());
    for (int i = 1; i < crowd.size() - 1; i++) {
      edit(server(), crowd.get(i), "{'place':'親船町" + i + "'}");
    }
    assertThat(report().possibleDuplicates()).isEqualTo(1);
  }
}

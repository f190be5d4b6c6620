package jp.genba.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

/** What staff can do about a time for which warnings may be missing. */
class WarningGapTest extends ConsoleTestBase {
  @Test
  void aGapThatIsStillGrowingCannotBeConfirmedAway() {
    enter(
        RecordType.parse("warning-gap"),
        "at",
        Instant.now().minus(Duration.ofMinutes(170)),
        "municipality",
        "01235",
        "cause",
        "missed",
        "signals",
        Json.array(List.of("rain")));
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    officer.post("/warnings", "gap", all(RecordType.parse("warning-gap")).get(0).id());
    assertThat(officer.get("/").text()).contains("現在の警報等を確かめてください");
  }
}

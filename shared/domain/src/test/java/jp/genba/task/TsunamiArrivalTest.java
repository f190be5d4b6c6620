package jp.genba.task;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import jp.genba.change.Draft;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.intake.jma.Telegram;
import jp.genba.plan.Plans;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

class TsunamiArrivalTest {
  private static Draft read(String firstHeight) {
    String xml =
        """
        <Report><Control><Title>津波警報・注意報・予報a</Title><DateTime>2026-08-20T00:00:00Z</DateTime><Status>通常</Status></Control>
        <Head><Title>津波警報</Title><ReportDateTime>2026-08-20T09:00:00+09:00</ReportDateTime><EventID>1</EventID><InfoType>発表</InfoType></Head>
        <Body><Tsunami><Forecast><Item><Area><Code>100</Code></Area><Category><Kind><Code>51</Code></Kind></Category>
        <FirstHeight>%s</FirstHeight></Item></Forecast></Tsunami></Body></Report>
        """
            .formatted(firstHeight);
    List<Row> rows = new ArrayList<>();
    Telegram.read(
        new Reading(
            new InputFile("tsunami.xml", xml.getBytes(UTF_8)),
            new Options(),
            Plans.bundled(),
            rows::add));
    return rows.stream()
        .map(Row::draft)
        .filter(draft -> "01663".equals(Json.string(draft.given(), "municipality")))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aTimeIsKeptAndAnImminentWaveIsDueAtOnce() {
    assertThat(
            Json.string(
                read("<ArrivalTime>2026-08-20T09:40:00+09:00</ArrivalTime>").given(), "arrival"))
        .isEqualTo("2026-08-20T09:40:00+09:00");
    assertThat(
            Json.string(
                read("<ArrivalTime>2026-08-20T09:10:00+09:00</ArrivalTime><Condition>ただちに津波来襲と予測</Condition>")
                    .given(),
                "arrival"))
        .isEqualTo("2026-08-20T09:00:00+09:00");
  }

  @Test
  void anUnreadableTimeLeavesTheWarningAndNoTimeChangesItsId() {
    Draft garbled = read("<ArrivalTime>soon</ArrivalTime>");
    assertThat(garbled.given().has("arrival")).isFalse();
    assertThat(Json.string(garbled.given(), "value")).isEqualTo("warning");
    assertThat(read("<Condition>津波到達中と推測</Condition>").id()).isEqualTo(garbled.id());
  }
}

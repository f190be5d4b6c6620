package jp.genba.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Ids;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.cli.Terminal;
import jp.genba.flood.TownAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plans;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;

class TownFloodTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private int demo(String town) {
    return DemoMain.run(
        new Terminal(out, out, Language.JA),
        new String[] {"demo", "--exit", "--lang", "ja", "--municipality", town});
  }

  @Test
  void aFloodIsPlayedOnRealDevicesByTheTownsOwnMarks() {
    assertThat(demo("南富良野町")).as(() -> out.toString(UTF_8)).isZero();
    String text = out.toString(UTF_8);
    assertThat(text).contains("福寿橋 367.15 m", "未送信");
    assertThat(text.substring(text.indexOf("の状況（サーバー）")))
        .contains("警戒レベル4", "標準の基準（南富良野町の計画ではありません）");
  }

  @Test
  void aTownWithNoGaugeIsRefused() {
    assertThat(demo("函館市")).isNotZero();
    assertThat(out.toString(UTF_8)).contains("函館市", "水位観測所がない").doesNotContain("【訓練】");
  }

  @Test
  void theScriptOfEveryTownWithAGaugeEndsAtLevelFour() {
    Instant now = JapanTime.parse("2026-09-01T12:00");
    List<Municipality> towns =
        Hokkaido.bureaus().stream()
            .flatMap(bureau -> bureau.municipalities().stream())
            .filter(town -> !GaugeCatalogue.watchedBy(town).isEmpty())
            .toList();
    assertThat(towns).hasSize(127);
    for (Municipality town : towns) {
      MemoryLedger ledger = new MemoryLedger();
      Recorder recorder =
          new Recorder(
              ledger, new Author("巡視員A", town, true), new Ids(new Random(0)), Moment.of(now));
      for (JsonObject step : new TownFlood(town).script()) {
        if (step.get("record") instanceof JsonObject fields) {
          fields.addProperty(
              "at", JapanTime.iso(now.plusSeconds(60 * step.get("minute").getAsLong())));
          recorder.save(Draft.fromJson(fields));
        }
      }
      assertThat(new TownAdvice(Plans.bundled(), town, ledger, now, false).rivers())
          .as(town.id())
          .anyMatch(site -> site.level() == 4);
    }
  }
}

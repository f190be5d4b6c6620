package jp.genba.demo.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import jp.genba.change.Replica;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.flood.FloodAdvice;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.table.Workbooks;
import jp.genba.plan.Plans;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.warning.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What staff and devices make of JMA's telegrams, and of their absence. */
class JmaTest extends ConsoleTestBase {
  private static final String TO_CONFIRM = "現在の警報等を確かめてください";

  private final Instant start = Instant.now().minus(Duration.ofHours(3));

  private String telegram(String fixture, int minutes) {
    String time = JapanTime.iso(start.plus(Duration.ofMinutes(minutes)));
    return InputFile.read(Path.of(System.getProperty("genba.root"), "fixtures/files", fixture))
        .text()
        .replaceAll("2026-08-20T[^<]*", time);
  }

  private static void take(Replica replica, String telegram) {
    new Intake(Workbooks.NONE)
        .save(new InputFile("telegram.xml", telegram.getBytes(UTF_8)), new Options(), replica);
  }

  private static String warnings(Replica replica) {
    return replica.read(
        records ->
            Warnings.of(Plans.in(records), ISHIKARI, records, replica.now(), false)
                .toJson(Language.JA)
                .toString());
  }

  private void gap(String town, String cause, Instant until) {
    enter(
        RecordType.parse("warning-gap"),
        "at",
        start.plusSeconds(600),
        "municipality",
        town,
        "cause",
        cause,
        "until",
        until,
        "signals",
        Json.array(List.of("rain")));
  }

  @ParameterizedTest
  @CsvSource({
    "篠路では、氾濫が発生している可能性があります。, false",
    "篠路では、氾濫しているおそれがあります。, false",
    "石狩川では、右岸より氾濫が発生しました。, true",
    "石狩川では、右岸より氾濫しています。, true"
  })
  void aLevelFiveWarningIsOfferedAsAFloodOnlyWhenItSaysSo(String sentence, boolean ticked) {
    take(
        installation.headquarters(),
        telegram("river-forecast.xml", 170)
            .replace("【警戒レベル４相当】月形では氾濫のおそれがあります。", "【警戒レベル５相当】" + sentence)
            .replace(
                "<Stations>",
                "<Stations><Station><Name>篠路</Name><Code>81010300010200058</Code></Station>"));

    String form = as(Role.MUNICIPAL, "01235").get("/order/new?town=01235&site=shinoro").text();
    assertThat(form.contains("name=\"occurred\" value=\"true\" checked")).isEqualTo(ticked);
    LocalInstallation.sync(device);
    int level =
        device.read(
            records ->
                new FloodAdvice(Plans.in(records).of(ISHIKARI), records, device.now(), false)
                    .all()
                    .get(0)
                    .level());
    assertThat(level).isEqualTo(5);
  }

  @Test
  void aCancellationReadOnOneDeviceWithdrawsWhatAnotherRead() {
    Device other = installation.enrol("巡視員B", ISHIKARI);
    take(device, telegram("warning.xml", 0));
    take(other, telegram("warning.xml", 5).replace("<InfoType>発表", "<InfoType>取消"));
    List.of(other, device, other).forEach(LocalInstallation::sync);

    for (Replica each : List.of(installation.headquarters(), device, other)) {
      assertThat(warnings(each)).contains("\"inForce\":[]", "\"cause\":\"cancelled\"");
    }
  }

  @Test
  void staffCloseTheirOwnGapBySayingWhichWarningsHaveEnded() {
    take(installation.headquarters(), telegram("warning.xml", 0));
    gap("01235", "lost", start.plusSeconds(7200));
    gap("01303", "lost", start.plusSeconds(7200));
    LocalInstallation.sync(device);
    assertThat(warnings(device)).contains("\"cause\":\"lost\"", "\"stale\":true");
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    for (String page : List.of("/", "/pressing", "/staffing", "/warnings")) {
      assertThat(officer.get(page).text()).as(page).contains(TO_CONFIRM);
    }

    String rain =
        Pattern.compile("name=\"ended\" value=\"([^\"]+)\"")
            .matcher(officer.get("/warnings").text())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    officer.fill("/warnings", "ended", rain);

    assertThat(officer.get("/").text()).doesNotContain(TO_CONFIRM);
    assertThat(as(Role.BUREAU, "ishikari").get("/").text()).contains(TO_CONFIRM);
    LocalInstallation.sync(device);
    assertThat(warnings(device)).contains("\"inForce\":[]", "\"gaps\":[]");
  }
}

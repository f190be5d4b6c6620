package jp.genba.server.console.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.text.JapanTime;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

class LedgerScreensTest extends ConsoleTestBase {
  private final String ledger =
      "整理番号,被災日時,住所,用途,被害,被害額\n1,NOW,北町1-1,住家,全壊,9800\n2,NOW,北町1-2,住家,半壊,200\n"
          .replace("NOW", JapanTime.display(Instant.now()));

  private static ConsoleClient.Answer send(
      ConsoleClient client, String file, List<String> hidden, String... fields) {
    List<String> all = new ArrayList<>(List.of("name", "台帳.csv"));
    all.addAll(hidden);
    all.addAll(List.of(fields));
    return client.upload(Url.of("/intake/file", all.toArray()), file.getBytes(UTF_8));
  }

  @Test
  void questionsAreAnsweredOnThePageAndNothingIsStoredUnseen() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    ConsoleClient.Answer asked = send(officer, ledger, List.of());
    assertThat(asked.text())
        .contains("確かめたいことが 2 件", "name=\"a:column:被害\"", "name=\"a:unit:被害額\"", "北町1-2")
        .doesNotContain("この内容で取り込む");

    String[] answers = {"a:column:被害", "grade", "a:unit:被害額", "千円"};
    ConsoleClient.Answer preview = send(officer, ledger, asked.hidden(), answers);
    assertThat(preview.text()).contains("住家被害 全壊", "+9,800 千円", "この内容で取り込む");

    String changed =
        send(
                officer,
                ledger,
                preview.hidden(),
                "again",
                "true",
                "a:column:被害",
                "grade",
                "a:unit:被害額",
                "万円")
            .text();
    assertThat(changed).contains("読み直しました", "+98,000 千円");
    assertThat(send(officer, ledger.replace("北", "東"), preview.hidden(), answers).text())
        .as("another file in the same form")
        .contains("確かめたいことが 2 件");
    assertThat(all(RecordType.BUILDING)).isEmpty();

    assertThat(
            send(
                    officer,
                    ledger,
                    preview.hidden(),
                    "again",
                    "true",
                    "a:column:被害",
                    "grade",
                    "a:unit:被害額",
                    "千円")
                .text())
        .contains("新規 2 件");

    String south = ledger.replace("北", "南");
    ConsoleClient.Answer second = send(officer, south, List.of());
    assertThat(second.text()).contains("前に答えた内容", "2 行すべてを");
    send(officer, south, second.hidden(), "again", "true", "changed", "add");
    assertThat(all(RecordType.BUILDING))
        .extracting(record -> record.text("place") + " " + record.number("lossYen").longValue())
        .containsExactlyInAnyOrder(
            "北町1-1 9800000", "北町1-2 200000", "南町1-1 9800000", "南町1-2 200000");
    assertThat(send(as(Role.MUNICIPAL, "01303"), ledger, List.of()).text())
        .as("another office")
        .contains("確かめたいことが 2 件");

    byte[] workbook = officer.get("/records/export?format=xlsx").bytes();
    assertThat(officer.upload("/intake/file?name=a.xlsx", workbook).text())
        .contains("変更 0 件、変更なし 4 件");
  }

  @Test
  void aListWithNoDateIsShownWithNone() {
    String roster = "氏名,所属,班\n職員A,総務課,総務班\n職員B,建設課,土木班\n";
    assertThat(send(as(Role.MUNICIPAL, "01235"), roster, List.of()).text())
        .contains("この内容で取り込む", "職員B")
        .doesNotContain("2014-04-01");
  }
}

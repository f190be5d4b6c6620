package jp.genba.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import jp.genba.duty.Desk;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFormatTest {
  private static final String HEAD = "format: 1\noffice: 01511\ntitle: 計画\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          duties: {a: {name: A, tell: [burea], criteria: {when: 震度 >= 4, source: 1}}} | 「bureau」の誤り
          duties: {a: {name: A, within: すぐ, criteria: {when: 震度 >= 4, source: 1}}} | 90分
          duties: {a: {name: A, marks: [氾濫注意], criteria: {when: 震度 >= 4, source: 1}}} | 氾濫注意水位
          duties: {a: {name: A, done-when: 震度 >= 4, criteria: {when: 震度 >= 4, source: 1}}} | done-when
          duties: {a: {name: A, criteria: {when: 建物被害.用度 = 住家, source: 1}}} | 「用途」の誤り
          duties: {a: {name: A, criteria: {when: 人的被害.年齢 >= 65, source: 1}}} | 比べられる項目ではありません
          duties: {a: {name: A, criteria: {when: 記録 >= 孤立地区, source: 1}}} | 記録の条件
          weather: {source: 1, criteria: {洪水: {警報: 流域雨量指数 >= 5}}} | 河川名を付けて
          weather: {source: 1, criteria: {高潮: {警報: 港の潮位 >= 1}}} | 河川名や場所は付けられません
          weather: {source: 1, criteria: {高潮: {なし: 潮位 >= 1}}} | 段階ではありません
          weather: {source: 1, criteria: {高塩: {警報: 潮位 >= 1}}} | 「高塩」
          weather: {source: 1, criteria: {霜: {警報: 最低気温 <= 3}}} | 「警報」
          weather: {source: 1, criteria: {霜: {注意報: 最低気温 = 3}}} | 以下は「<=」
          weather: {source: 1, criteria: {霜: {注意報: {when: 最低気温 <= 3, promt: true}}}} | 「prompt」の誤り
          duties: {a: {name: A, criteria: {when: 震度 <= 4, source: 1}}} | 気象の観測値にだけ
          duties: {a: {name: A, criteria: {when: 人的被害.程度 <= 重傷, source: 1}}} | 記録の条件
          towns: {all: {fallback: 無線}} | 振興局の計画にだけ
          contacts: [{id: a, name: A}, {id: a, name: B}] | 2回あります
          tiers: {none: {name: A, criteria: {when: 震度 >= 4, source: 1}}} | 配備の解除
          """)
  void aMistakeIsRefusedWithItsLineAndRemedy(String part, String remedy) {
    assertThatThrownBy(() -> PlanReader.read("town.yaml", HEAD + part))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.in(Language.JA)).contains("town.yaml 4行目", remedy));
  }

  @Test
  void aTownsOwnDutyReplacesTheCommonOneAndWithoutRemovesIt() {
    Plan plan =
        PlanReader.read(
            "town.yaml",
            HEAD
                + """
        without: [clear-shore]
        duties: {first-report: {name: 速報, within: 20分, criteria: {when: intensity >= 5-, source: 1}}}
        """);
    Handbook handbook = Plans.bundled().with(plan).handbook(plan.office());
    assertThat(handbook.duty("clear-shore")).isEmpty();
    assertThat(handbook.duties())
        .filteredOn(duty -> duty.id().equals("first-report"))
        .extracting(Duty::within)
        .containsExactly(Duration.ofMinutes(20));
  }

  @Test
  void anUploadThatCannotBeReadLeavesTheOneBeforeItInForce() {
    Desk desk = new Desk("01511");
    List<String> files = List.of(HEAD.replace("計画", "旧"), HEAD.replace("計画", "新"), "format: 2");
    for (int i = 0; i < files.size(); i++) {
      desk.save(
          Json.of(
              "type",
              "plan",
              "at",
              Desk.at(i),
              "office",
              "01511",
              "municipalities",
              "01511",
              "yaml",
              files.get(i)));
    }
    assertThat(Desk.ja(desk.handbook().plan().title())).isEqualTo("新");
  }
}

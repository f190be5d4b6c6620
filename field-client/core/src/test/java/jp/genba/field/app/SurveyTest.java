package jp.genba.field.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import jp.genba.damage.BuildingClass;
import jp.genba.damage.Entry;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.survey.Assessment;
import jp.genba.survey.Grade;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

/** The guided survey, step by step as its script posts it. */
class SurveyTest extends AppTestBase {
  /** One open survey. */
  private final class Survey {
    private final String query;
    private final Map<String, List<String>> fields = new HashMap<>();
    private String said;
    private String savedAt;

    Survey(String query) {
      this.query = query;
      said = user.get("/survey/house" + query);
      remember("type=\"(?:hidden|text)\" name=\"([A-Za-z0-9]+)\" value=\"([^\"]*)\"");
      remember("type=\"radio\" name=\"([A-Za-z]+)\" value=\"([^\"]*)\" checked");
    }

    private void remember(String input) {
      Pattern.compile(input)
          .matcher(said)
          .results()
          .forEach(each -> fields.put(each.group(1), List.of(each.group(2))));
    }

    String step() {
      return fields.get("step").get(0);
    }

    Survey answer(String... namesAndValues) {
      for (int i = 0; i < namesAndValues.length; i += 2) {
        fields.put(namesAndValues[i], List.of(namesAndValues[i + 1]));
      }
      return turn("next");
    }

    Survey turn(String way) {
      user.send("POST", "/survey/draft" + query, fields);
      fields.put("turn", List.of(way));
      Reply reply = user.send("POST", "/survey/house" + query, fields);
      said = new String(reply.body(), UTF_8);
      remember("name=\"(confirmed)\" value=\"([^\"]*)\"");
      fields.put("step", List.of(reply.headers().getOrDefault("X-Step", step())));
      savedAt = reply.headers().get("HX-Redirect");
      return this;
    }
  }

  private Survey standing(String method) {
    return new Survey("")
        .answer("method", method)
        .answer("place", "花畔1丁目2-3")
        .answer("houseType", "detached")
        .answer()
        .answer("collapsed", "false");
  }

  private FieldRecord theHouse() {
    assertThat(all(RecordType.BUILDING)).hasSize(1);
    return all(RecordType.BUILDING).get(0);
  }

  @Test
  void aFloodedHouseIsGradedSavedOnceAndLeadsOnToTheNextInItsStreet() {
    Survey survey =
        standing("flood")
            .answer("flooding", "above-floor")
            .answer("force", "false")
            .answer("depthCm", "１２０");
    assertThat(survey.said).contains("中規模半壊", "床上 120 cm", "令和7年7月");

    survey.answer("households", "1", "householder", "世帯主A").turn("next");

    assertThat(theHouse().fields().toString())
        .contains("\"flooding\":\"above-floor\"", "\"grade\":\"half\"", "\"depthCm\":120", "世帯主A");
    assertThat(user.get(survey.savedAt))
        .contains("method=flood&amp;place=" + Url.encode("花畔1丁目"), "写真がまだありません");
    assertThat(new Survey("?method=flood&place=" + Url.encode("花畔1丁目")).answer().said)
        .contains("番地を続けて入力");
  }

  @Test
  void itStopsAsSoonAsTheGradeIsSettled() {
    assertThat(standing("flood").answer("flooding", "below-floor").step()).isEqualTo("result");
    user.send("POST", "/survey/draft?discard=true", Map.of());
    Survey quake = standing("quake").answer("tilt1", "6", "tilt2", "7", "tilt3", "5", "tilt4", "6");
    assertThat(quake.step()).isEqualTo("result");

    assertThat(quake.turn("back").answer("tilt2", "1").step()).isEqualTo("foundation");
    assertThat(quake.answer("foundationPct", "80").said).contains("全壊");
  }

  @Test
  void anAnswerThatWasTakenBackIsNotSaved() {
    standing("flood")
        .answer("flooding", "above-floor")
        .answer("force", "true")
        .answer("depthCm", "200")
        .turn("back")
        .turn("back")
        .turn("back")
        .answer("flooding", "below-floor")
        .turn("next");

    assertThat(Assessment.of(theHouse()).grade()).isEqualTo(Grade.MINOR);
    assertThat(theHouse().fields().keySet()).doesNotContain("depthCm", "force");
  }

  @Test
  void badInputIsAnsweredAtItsStepAndTheDraftStays() {
    Survey flood = standing("flood").answer("flooding", "above-floor").answer("force", "false");
    assertThat(flood.answer("depthCm", "1.2").said).contains("1.2 m なら 120");
    assertThat(flood.answer("depthCm", "2").said).contains("2 m なら 200");

    Survey reopened = new Survey("");
    assertThat(List.of(reopened.step(), reopened.fields.get("depthCm").get(0)))
        .containsExactly("depth", "2");
    user.send("POST", "/survey/draft?discard=true", Map.of());

    Survey quake =
        standing("quake")
            .answer("tilt1", "0", "tilt2", "0", "tilt3", "0", "tilt4", "0")
            .answer("foundationPct", "0");
    assertThat(quake.answer().said).contains("損傷はない");
    assertThat(quake.answer("wall1", "70", "wall3", "40").said).contains("合計で 110 %");
    assertThat(quake.answer("wall1", "60", "wallsSound", "true").said)
        .contains("「壁の程度Ⅰ」に割合が入っています");
    assertThat(quake.answer("wallsSound", "").answer("roofSound", "true").said)
        .contains("基礎 0 + 壁 20 + 屋根 0 = 20 %");
  }

  @Test
  void anEstimateThatTheSurveyWroteFollowsItsCorrection() {
    standing("flood")
        .answer("flooding", "above-floor")
        .answer("force", "true")
        .answer("depthCm", "180")
        .turn("next");
    assertThat(theHouse().text("grade")).isEqualTo("destroyed");

    new Survey("?method=flood&id=" + theHouse().id())
        .answer()
        .answer()
        .answer()
        .answer("flooding", "below-floor")
        .turn("next");

    assertThat(theHouse().text("grade")).isNull();
    assertThat(Entry.of(theHouse()).slot()).isEqualTo("dwelling.below-floor#grade.minor");
  }

  @Test
  void aBlockOfFlatsIsSentToThePaperSheet() {
    Survey survey =
        new Survey("")
            .answer("method", "flood")
            .answer("place", "花畔1-1")
            .answer("houseType", "flats");
    assertThat(survey.said).contains("「集合住宅」は、このアプリの方法では判定できません");

    survey.turn("next").answer("certifiedGrade", "large-half").turn("next");

    assertThat(theHouse().text("survey")).isNull();
    assertThat(Assessment.of(theHouse()).grade()).isEqualTo(Grade.LARGE_HALF);
  }

  @Test
  void aReportedHouseStaysOneRecordAndItsPageShowsEachStep() {
    String id =
        save(RecordType.BUILDING, "use", "dwelling", "grade", "destroyed", "place", "花畔一丁目2番3号")
            .id();
    assertThat(new Survey("").answer("method", "flood").answer("place", "花畔1-2-3").said)
        .contains("同じ家かもしれない", "/survey/house?id=" + id);

    new Survey("?method=flood&instead=true&id=" + id)
        .answer("houseType", "detached")
        .answer()
        .answer("collapsed", "false")
        .answer("flooding", "below-floor")
        .turn("next");
    new Survey("?id=" + id).answer("method", "paper").answer("certifiedGrade", "half").turn("next");

    assertThat(BuildingClass.of(theHouse())).isEqualTo(BuildingClass.HALF);
    assertThat(user.get(Url.record(id)))
        .containsSubsequence("概況: 全壊", "第1次調査（水害）: 準半壊に至らない", "第2次調査・台帳など: 半壊");
    assertThat(new Survey("").step()).as("the abandoned draft is gone").isEqualTo("method");
  }

  @Test
  void anUnfinishedSurveyGivesNoGradeAndItsHouseStillWaits() {
    standing("flood").answer("flooding", "above-floor").turn("stop");

    assertThat(BuildingClass.of(theHouse())).isEqualTo(BuildingClass.ABOVE_FLOOR);
    assertThat(user.get("/survey")).contains("花畔1丁目2-3", "調査中");
  }

  @Test
  void theListIsNearestFirstAndOffersAPlacardOnlyUntilItsHouseHasARecord() {
    save(
        RecordType.BUILDING,
        "use",
        "dwelling",
        "grade",
        "half",
        "place",
        "あ町1",
        "lat",
        43.2,
        "lon",
        141.3);
    save(
        RecordType.BUILDING,
        "use",
        "dwelling",
        "grade",
        "half",
        "place",
        "い町1",
        "lat",
        43.1,
        "lon",
        141.3);
    String placard =
        save(RecordType.PLACARD, "judgement", "red", "structure", "wood", "place", "う町5").id();
    assertThat(user.get("/survey?near=43.101,141.3"))
        .containsSubsequence("い町1", "約 111 m", "あ町1", "placard=" + placard);

    new Survey("?placard=" + placard)
        .answer()
        .answer()
        .answer("houseType", "detached")
        .answer()
        .answer("collapsed", "true")
        .turn("next");

    assertThat(user.get("/survey")).doesNotContain("う町5");
    assertThat(user.get("/surveys").replaceAll("<[^>]*>|\\s", "")).contains("う町110", "計312", "全壊1");
  }
}

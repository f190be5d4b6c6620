package jp.genba.trial;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.plan.Plans;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkedExamplesTest {
  static Stream<JsonObject> examples() throws IOException {
    Path cases = Path.of(System.getProperty("genba.root"), "fixtures", "cases");
    List<String> lines = new ArrayList<>(Files.readAllLines(cases.resolve("floods.jsonl")));
    lines.addAll(Files.readAllLines(cases.resolve("damage.jsonl")));
    lines.addAll(Files.readAllLines(cases.resolve("standard.jsonl")));
    lines.addAll(Files.readAllLines(cases.resolve("house-survey.jsonl")));
    return lines.stream().map(Json::object);
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void theResultIsAsExpected(JsonObject example) {
    assertThat(example.has("expect")).isTrue();
    assertThat(differences(example)).isEmpty();
  }

  @Test
  void aWrongLevelAndAnUnexpectedRowAreBothReported() {
    String example =
        """
        {"id": "x", "office": "01235", "at": "2026-08-20T12:00",
         "records": [{"type": "casualty", "condition": "dead", "at": "2026-08-20T11:00"}],
         "expect": {"triggers": {"horo": {"level": 3}}, "report": {"rows": {}}}}""";

    assertThat(differences(Json.object(example)))
        .satisfiesExactly(
            first -> assertThat(first).contains("triggers.horo.level"),
            second -> assertThat(second).contains("report.rows.casualty.dead.count"));
  }

  @Test
  void aWrongListOfDutiesAndAWrongGradeAreBothReported() {
    String example =
        """
        {"id": "x", "office": "01663", "at": "2026-08-20T12:00",
         "records": [{"type": "casualty", "condition": "dead", "at": "2026-08-20T11:00"},
                     {"type": "weather", "measure": "tide", "reading": 1.1, "at": "2026-08-20T11:00"}],
         "expect": {"duties": [], "criteria": {"surge": {"met": "advisory"}}}}""";
    assertThat(differences(Json.object(example)))
        .containsExactly(
            "x: duties should be [], but is [report-casualties].",
            "x: criteria.surge.met should be advisory, but is warning.");
  }

  private static List<String> differences(JsonObject example) {
    return new Trial(example, Plans.bundled(), false, Language.EN)
        .differences().stream().map(each -> each.in(Language.EN)).toList();
  }
}

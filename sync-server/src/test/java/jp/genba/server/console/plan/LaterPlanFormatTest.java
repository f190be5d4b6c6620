package jp.genba.server.console.plan;

import static org.assertj.core.api.Assertions.assertThat;

import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import org.junit.jupiter.api.Test;

class LaterPlanFormatTest extends ConsoleTestBase {
  @Test
  void aPlanThatNeedsALaterVersionIsNeverPassedOverInSilence() {
    ConsoleClient viewer = as(Role.VIEWER, "01235");
    assertThat(viewer.get("/rivers").text()).doesNotContain("前の計画で判定");
    enter(RecordType.PLAN, "office", "01235", "municipalities", "01235", "yaml", "format: 2");

    assertThat(viewer.get("/rivers").text()).contains("前の計画で判定", "石狩川 篠路");
  }
}

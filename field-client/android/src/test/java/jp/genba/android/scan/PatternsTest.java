package jp.genba.android.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import jp.genba.android.build.PatternPatch;
import jp.genba.android.pattern.AsciiClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The APK's regular expressions, tried on the engine that Android has. */
class PatternsTest {
  private static final List<String> SAMPLES =
      List.of(
          "",
          "4.95 ４．９５ ٤.٩٥ 1,200千円 １２万",
          "2026-08-20T12:00",
          "２０２６-０８-２０T１２:００",
          "令和8年8月20日 9時05分",
          "水位and雨 水位 and 雨 水位\u3000or\u3000雨 (篠路 >= 4.90)かつ上昇",
          "花川北１条２丁目3番地の4 三丁目 本町地区",
          " \t\u3000\u00a0\u2003 a\r\n\u3000b\n\u0085\u007f",
          "30分",
          "３０分",
          "/site?town=01235&site=篠路",
          "GQ1:ab12:1:2:Zz_-篠路 127.0.0.1 １２７.０.０.１",
          "Straße İı ÉÈ é.MAP {0} {０}");

  private static List<List<Integer>> onJdk(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(each -> List.of(each.start(), each.end()))
        .toList();
  }

  private static List<String> constants(List<Code.Call> calls) {
    return calls.stream().flatMap(call -> call.constant().stream()).distinct().toList();
  }

  @Test
  void eachOfOurPatternsFindsOnIcuWhatItFindsOnTheJdk() {
    List<String> patterns =
        constants(Code.REACHED.calls((caller, call) -> call.name.equals("spelledOut")));

    assertThat(patterns).hasSizeGreaterThan(30);
    for (String pattern : patterns) {
      for (String sample : SAMPLES) {
        assertThat(Icu.find(AsciiClasses.spelledOut(pattern), sample))
            .as("%s in %s", pattern, sample)
            .isEqualTo(onJdk(pattern, sample));
      }
    }
  }

  @Test
  void icuCanReadEachPatternOfTheLibraries() {
    List<String> patterns =
        constants(
            Code.REACHED.calls(
                (caller, call) ->
                    !Code.isOurs(caller) && PatternPatch.takesPattern(call.owner, call.name)));

    assertThat(patterns).isNotEmpty().allSatisfy(pattern -> Icu.find(pattern, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\d+", "\\D+", "[^\\w-]", "\\W", "[\\s\"]", "\\S+", "\\p{Cntrl}"})
  void aShorthandTakesOtherCharactersOnIcuUntilItIsSpelledOut(String pattern) {
    String all = String.join("", SAMPLES);

    assertThat(Icu.find(pattern, all)).isNotEqualTo(onJdk(pattern, all));
    assertThat(Icu.find(AsciiClasses.spelledOut(pattern), all)).isEqualTo(onJdk(pattern, all));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\\\d", "\\Q\\d\\E", "\\Q\\w", "\\p{L}\\.", "a\\"})
  void whatOnlyLooksLikeAShorthandIsLeftAlone(String pattern) {
    assertThat(AsciiClasses.spelledOut(pattern)).isEqualTo(pattern);
  }

  @Test
  void aBraceThatOnlyTheJdkForgivesIsCaught() {
    assertThatThrownBy(() -> Icu.find("\\{(\\d)}", "")).hasMessageContaining("ICU refuses");
  }
}

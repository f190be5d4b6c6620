package jp.genba.android.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The APK's regular expressions, tried on the engine that Android has. */
class PatternsTest {
  /** Each of these takes a pattern first. */
  private static final Set<String> TAKERS =
      Set.of(
          "java/util/regex/Pattern.compile",
          "java/util/regex/Pattern.matches",
          "java/lang/String.matches",
          "java/lang/String.split",
          "java/lang/String.replaceAll",
          "java/lang/String.replaceFirst");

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

  private static List<String> patternsOf(Predicate<String> callers) {
    return Code.REACHED
        .calls(
            (caller, call) -> callers.test(caller) && TAKERS.contains(call.owner + "." + call.name))
        .stream()
        .flatMap(call -> call.constant().stream())
        .distinct()
        .toList();
  }

  @Test
  void eachOfOurPatternsFindsOnIcuWhatItFindsOnTheJdk() {
    List<String> patterns = patternsOf(Code::isOurs);

    assertThat(patterns).hasSizeGreaterThan(30);
    for (String pattern : patterns) {
      for (String sample : SAMPLES) {
        assertThat(Icu.find(pattern, sample))
            .as("%s in %s", pattern, sample)
            .isEqualTo(onJdk(pattern, sample));
      }
    }
  }

  @Test
  void icuCanReadEachPatternOfTheLibraries() {
    List<String> patterns = patternsOf(caller -> !Code.isOurs(caller));

    assertThat(patterns).isNotEmpty().allSatisfy(pattern -> Icu.find(pattern, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "\\d+, [0-9]+",
    "\\D+, [^0-9]+",
    "[^\\w-], [^a-zA-Z0-9_-]",
    "\\W, [^a-zA-Z0-9_]",
    "[\\s\"], [ \\t-\\r\"]",
    "\\S+, [^ \\t-\\r]+",
    "\\p{Cntrl}, [\\x00-\\x1F\\x7F]"
  })
  void aShorthandTakesOtherCharactersOnIcuUntilItIsSpelledOut(String shorthand, String spelledOut) {
    String all = String.join("", SAMPLES);

    assertThat(Icu.find(shorthand, all)).isNotEqualTo(onJdk(shorthand, all));
    assertThat(Icu.find(spelledOut, all)).isEqualTo(onJdk(shorthand, all));
  }

  @Test
  void aBraceThatOnlyTheJdkForgivesIsCaught() {
    assertThatThrownBy(() -> Icu.find("\\{(\\d)}", "")).hasMessageContaining("ICU refuses");
  }
}

package jp.genba.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import jp.genba.text.Language;
import jp.genba.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EscapingTest {
  @ParameterizedTest
  @EnumSource(Note.Shape.class)
  void typedMarkupIsShownAsWordsInEveryShapeOfNote(Note.Shape shape) {
    String html = new Note(shape, Tone.PLAIN, Text.plain("髙𠮷 <b>A&B</b>")).html(Language.JA);

    assertThat(html).contains("髙𠮷 &lt;b&gt;A&amp;B&lt;/b&gt;").doesNotContain("<b>");
  }

  @Test
  void soIsMarkupThatAMessageQuotesAndItIsEscapedOnlyOnce() {
    View quoted = View.of(Note.of(Text.of("text.bad-member", "<i>")));

    assertThat(quoted.html(Language.EN))
        .contains("&lt;i&gt;", "is missing")
        .doesNotContain("<i>", "&amp;");
  }
}

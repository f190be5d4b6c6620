package jp.genba.web.view;

import gg.jte.Content;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import jp.genba.text.Language;
import jp.genba.text.Text;

/**
 * Where a template writes, and in which language. All that it writes is escaped.
 *
 * @param inSection whether a section's title stands above, so that a heading is one level lower
 */
public record Out(HtmlTemplateOutput html, Language language, boolean inSection) {
  static String render(View view, Language language) {
    StringOutput text = new StringOutput();
    view.write(new Out(new OwaspHtmlTemplateOutput(text), language, false));
    return text.toString();
  }

  public String say(Text text) {
    return text.in(language);
  }

  public String say(String key, Object... arguments) {
    return say(Text.of(key, arguments));
  }

  /** Lets a template hold another view. */
  public Content show(View view) {
    return output -> view.write(this);
  }

  /** For what stands under a section's title. */
  public Out section() {
    return new Out(html, language, true);
  }
}

package jp.genba.web.view;

import gg.jte.generated.web.JteUnframedGenerated;
import jp.genba.text.Text;

/**
 * The body of a page with no bars, such as a paper or the wall. Only a screen reader gets its
 * title.
 */
public record Unframed(Text title, View body) implements View {
  @Override
  public void write(Out out) {
    JteUnframedGenerated.render(out.html(), null, out, this);
  }
}

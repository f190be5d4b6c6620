package jp.genba.web.view;

import gg.jte.generated.web.JteDocumentGenerated;
import jp.genba.text.Text;

/**
 * A whole page around its body.
 *
 * @param look the classes of the page: which shell it has, and a theme if the user chose one
 * @param token sent with every post of its script; empty where none is needed
 */
public record Document(Text title, String look, String token, View body) implements View {
  @Override
  public void write(Out out) {
    JteDocumentGenerated.render(out.html(), null, out, this);
  }
}

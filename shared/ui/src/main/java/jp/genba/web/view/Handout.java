package jp.genba.web.view;

import gg.jte.generated.web.JteHandoutGenerated;
import java.util.Base64;
import jp.genba.text.Text;

/** A file that the page itself carries, for the user to save. */
public record Handout(Text label, String name, byte[] bytes) implements View {
  @Override
  public void write(Out out) {
    JteHandoutGenerated.render(
        out.html(), null, out.say(label), name, Base64.getEncoder().encodeToString(bytes));
  }
}

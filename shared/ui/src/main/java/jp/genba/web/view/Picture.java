package jp.genba.web.view;

import gg.jte.generated.web.JtePictureGenerated;
import jp.genba.text.Text;

/** A photo, which opens at full size when it is tapped. */
public record Picture(String address, Text description) implements View {
  @Override
  public void write(Out out) {
    JtePictureGenerated.render(out.html(), null, out, this);
  }
}

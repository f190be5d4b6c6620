package jp.genba.web.view;

import gg.jte.generated.web.JteMeterGenerated;
import jp.genba.text.Text;

/** How far a figure has come towards a threshold, with the same in words. */
public record Meter(double value, double threshold, Text words) implements View {
  @Override
  public void write(Out out) {
    JteMeterGenerated.render(out.html(), null, out, this);
  }
}

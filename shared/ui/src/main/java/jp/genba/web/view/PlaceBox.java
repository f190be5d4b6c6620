package jp.genba.web.view;

import gg.jte.generated.web.JtePlaceBoxGenerated;

/** A form's place, with the town's names offered under it. {@code places.js} does the work. */
public record PlaceBox(Input place, String office) implements View {
  @Override
  public void write(Out out) {
    JtePlaceBoxGenerated.render(out.html(), null, out, this);
  }
}

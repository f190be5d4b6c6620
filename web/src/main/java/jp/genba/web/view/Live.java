package jp.genba.web.view;

import gg.jte.generated.web.JteLiveGenerated;

/** A part of a page that fetches itself again every few seconds, and dims when it cannot. */
public record Live(String address, View body) implements View {
  @Override
  public void write(Out out) {
    JteLiveGenerated.render(out.html(), null, out, this);
  }
}

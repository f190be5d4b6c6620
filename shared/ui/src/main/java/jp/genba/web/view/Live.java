package jp.genba.web.view;

import gg.jte.generated.web.JteLiveGenerated;

/** A part of a page that fetches itself again and again, and dims when it cannot. */
public record Live(String address, String pace, View body) implements View {
  /** For what counts in minutes, and takes more to work out. */
  public static final String SLOWLY = "every 15s";

  public Live(String address, View body) {
    this(address, "every 4s", body);
  }

  /** A part that the page does not wait for. */
  public static Live later(String address) {
    return new Live(address, "load, " + SLOWLY, View.NONE);
  }

  @Override
  public void write(Out out) {
    JteLiveGenerated.render(out.html(), null, out, this);
  }
}

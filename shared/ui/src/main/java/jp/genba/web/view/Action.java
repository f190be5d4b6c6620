package jp.genba.web.view;

import gg.jte.generated.web.JteActionGenerated;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something to tap: a link, or a button that posts.
 *
 * @param question asked before a step that is hard to take back
 */
public record Action(Kind kind, Text label, String address, String look, @Nullable Text question)
    implements View {
  public enum Kind {
    LINK,
    DOWNLOAD,
    POST,
    PRINT,
    BACK,
    /** Opens the address with the user's position as {@code near}. */
    NEAR
  }

  /** A link within a sentence or a table. */
  public static Action link(Text label, String address) {
    return new Action(Kind.LINK, label, address, "link", null);
  }

  /** A link that looks like a button. */
  public static Action go(Text label, String address) {
    return new Action(Kind.LINK, label, address, "button", null);
  }

  public static Action download(Text label, String address) {
    return new Action(Kind.DOWNLOAD, label, address, "button", null);
  }

  public static Action post(Text label, String address) {
    return new Action(Kind.POST, label, address, "button", null);
  }

  public static Action near(String address) {
    return new Action(Kind.NEAR, Text.of("view.nearest-first"), address, "button", null);
  }

  public static Action print() {
    return new Action(Kind.PRINT, Text.of("view.print"), "", "button primary", null);
  }

  public static Action back() {
    return new Action(Kind.BACK, Text.of("view.back"), "", "button", null);
  }

  public static Action phone(Text name, String number) {
    return go(Text.of("view.lines", name, number), "tel:" + number.replaceAll("[^0-9+]", ""));
  }

  public Action primary() {
    return new Action(kind, label, address, look + " primary", question);
  }

  /** A button that acts only when it is held down, so that a stray touch does nothing. */
  public Action held() {
    return new Action(kind, label, address, look + " hold", question);
  }

  public boolean isHeld() {
    return look.contains(" hold");
  }

  public Action in(Tone tone) {
    return new Action(kind, label, address, look + " " + tone.css(), question);
  }

  public Action asking(Text first) {
    return new Action(kind, label, address, look, first);
  }

  @Override
  public void write(Out out) {
    JteActionGenerated.render(out.html(), null, out, this);
  }
}

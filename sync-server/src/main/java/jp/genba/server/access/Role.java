package jp.genba.server.access;

import java.util.Locale;
import jp.genba.text.Text;

/** What an account may do in the console. */
public enum Role {
  /** Reads everything except personal details, and changes nothing. */
  VIEWER,
  /** Works on one municipality. */
  MUNICIPAL,
  /** Works on every municipality of a bureau. */
  BUREAU,
  /** Works on all of Hokkaido, and keeps the accounts and devices. */
  ADMINISTRATOR;

  public boolean isAtLeast(Role other) {
    return compareTo(other) >= 0;
  }

  public Text label() {
    return Text.of("access.role." + name().toLowerCase(Locale.ROOT));
  }
}

package jp.genba.field.app;

import jp.genba.field.store.Device;
import jp.genba.store.Settings;
import jp.genba.text.Language;

/**
 * What the user has chosen on this device. They are kept in its database, where they outlive the
 * browser's storage.
 *
 * @param theme {@code light} or {@code dark}; empty to follow the system
 */
public record Preferences(Language language, String theme, boolean drill) {
  public static Preferences of(Device device) {
    return device
        .database()
        .read(
            transaction -> {
              Settings settings = transaction.settings();
              return new Preferences(
                  settings.text("app.language").equals("en") ? Language.EN : Language.JA,
                  settings.text("app.theme"),
                  settings.number("app.drill") != 0);
            });
  }

  public void saveTo(Device device) {
    device
        .database()
        .writeWithoutResult(
            transaction -> {
              transaction.settings().set("app.language", language.code());
              transaction.settings().set("app.theme", theme);
              transaction.settings().set("app.drill", drill ? 1 : 0);
            });
  }
}

package jp.genba.demo.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;

/** Someone at a screen, who goes by the words on it. */
record User(Page page) {
  User opens(String address) {
    page.navigate(
        address.startsWith("/") ? URI.create(page.url()).resolve(address).toString() : address);
    return this;
  }

  private Locator control(String words) {
    return page.locator("a, button, summary, label.option")
        .filter(new Locator.FilterOptions().setHasText(words).setVisible(true))
        .first();
  }

  /** Taps something that stays on this page. */
  User taps(String words) {
    control(words).click();
    return this;
  }

  /** Taps something that leads to another page, or loads this one again. */
  User follows(String words) {
    return awaitingAPage(control(words)::click);
  }

  User submits() {
    return awaitingAPage(() -> submit().click());
  }

  Locator submit() {
    return page.locator(".submit:visible").last();
  }

  User awaitingAPage(Runnable action) {
    page.evaluate("window.leaving = true");
    action.run();
    page.waitForFunction("() => !window.leaving && document.readyState === 'complete'");
    return this;
  }

  User types(String name, String words) {
    page.locator("[name=" + name + "]:visible").last().fill(words);
    return this;
  }

  User picks(String name, String label) {
    page.locator("select[name=" + name + "]:visible")
        .selectOption(new SelectOption().setLabel(label));
    return this;
  }

  User gives(String button, String name, byte[] file) {
    page.locator("label.button:visible")
        .filter(new Locator.FilterOptions().setHasText(button))
        .locator("input")
        .first()
        .setInputFiles(new FilePayload(name, "application/octet-stream", file));
    return this;
  }

  byte[] downloads(String words) throws IOException {
    return Files.readAllBytes(page.waitForDownload(control(words)::click).path());
  }

  /** Waits until each of these is in view. */
  User sees(String... all) {
    for (String words : all) {
      try {
        page.getByText(words)
            .filter(new Locator.FilterOptions().setVisible(true))
            .first()
            .waitFor();
      } catch (com.microsoft.playwright.TimeoutError e) {
        throw new AssertionError("no \"" + words + "\" at " + page.url() + " in:\n" + text(), e);
      }
    }
    return this;
  }

  String text() {
    return page.innerText("body");
  }
}

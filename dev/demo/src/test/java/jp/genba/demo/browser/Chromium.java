package jp.genba.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Real Chromium for a test class. Each test fails on an error in the browser's console, and on any
 * request that leaves this machine. Without Chromium the tests are skipped, unless the system
 * property {@code genba.browser} is {@code required}.
 */
final class Chromium implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  private static final String MISSING =
      "Chromium is not on the PATH. On Debian: apt-get install chromium fonts-noto-cjk";

  /** The first has no window of its own to draw, and so takes much less time. */
  private static final List<String> PROGRAMS =
      List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

  private final List<String> faults = new ArrayList<>();
  private final List<BrowserContext> contexts = new ArrayList<>();
  private Playwright playwright;
  private Browser browser;

  @Override
  public void beforeEach(ExtensionContext context) {
    Optional<Path> program =
        PROGRAMS.stream()
            .flatMap(
                name ->
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if ("required".equals(System.getProperty("genba.browser"))) {
      assertThat(program).as(MISSING).isPresent();
    } else if (program.isEmpty()) {
      System.err.println("Skipped " + context.getDisplayName() + ": " + MISSING);
    }
    assumeTrue(program.isPresent(), MISSING);
    if (browser == null) {
      playwright = Playwright.create();
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(program.get())
                      .setArgs(
                          List.of(
                              "--disable-background-networking",
                              "--disable-quic",
                              "--disable-gpu")));
    }
  }

  Page phone() {
    return open(360, 740);
  }

  Page desk() {
    return open(1280, 900);
  }

  private Page open(int width, int height) {
    BrowserContext context =
        browser.newContext(
            new Browser.NewContextOptions()
                .setViewportSize(width, height)
                .setGeolocation(43.1738, 141.3162)
                .setPermissions(List.of("geolocation")));
    context.setDefaultTimeout(45_000);
    contexts.add(context);
    Page page = context.newPage();
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            faults.add(page.url() + ": " + message.text() + " " + message.location());
          }
        });
    page.onPageError(faults::add);
    page.onRequest(
        request -> {
          if (!request.url().matches("(data:|blob:|http://127\\.0\\.0\\.1:).*")) {
            faults.add("left the machine: " + request.url());
          }
        });
    page.onDialog(
        dialog -> {
          if (!dialog.type().equals("confirm")) {
            faults.add("a script ran: " + dialog.message());
          }
          dialog.accept();
        });
    return page;
  }

  /** Closes the pages, before the servers that they keep asking are stopped. */
  void closePages() {
    contexts.forEach(BrowserContext::close);
    contexts.clear();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    closePages();
    List<String> found = List.copyOf(faults);
    faults.clear();
    assertThat(found).isEmpty();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (playwright != null) {
      playwright.close();
    }
  }
}

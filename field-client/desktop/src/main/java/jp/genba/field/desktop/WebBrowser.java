package jp.genba.field.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import jp.genba.cli.Terminal;

/** Opens an address in the user's browser. */
public final class WebBrowser {
  private WebBrowser() {}

  /**
   * The address holds a secret, and other users can read a command line. So the browser is given a
   * private file that leads there. Where no browser starts, the printed address is still there.
   */
  public static void open(String address, Path privateFolder, Terminal terminal) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String opener =
        system.startsWith("windows") ? "explorer" : system.startsWith("mac") ? "open" : "xdg-open";
    try {
      Path page = Files.createTempFile(privateFolder, "open-", ".html");
      page.toFile().deleteOnExit();
      Files.writeString(
          page, "<!doctype html><meta http-equiv=\"refresh\" content=\"0;url=" + address + "\">");
      new ProcessBuilder(opener, page.toAbsolutePath().toString())
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noBrowser) {
      terminal.say("desktop.open-it-yourself");
    }
  }
}

package jp.genba.server.prepare;

import java.util.Locale;
import jp.genba.store.Settings;
import jp.genba.text.Text;

/** What a town is prepared with, the quickest first, and where its publisher has it. */
public enum Source {
  PLACES("https://geolonia.github.io/japanese-addresses/api/ja.json"),
  /** {@code {code}} is the municipality, and {@code {list}} 1 for 指定避難所 or 2 for 指定緊急避難場所. */
  SHELTERS("https://hinanmap.gsi.go.jp/hinanjocp/defaultFtpData/csv/{code}_{list}.csv"),
  MAP("https://download.mapsforge.org/maps/v5/asia/japan/hokkaido.map");

  private final String published;

  Source(String published) {
    this.published = published;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Text label() {
    return Text.of("prepare.source." + id());
  }

  /** The address that an administrator has set, or else the publisher's. */
  public String address(Settings settings) {
    return settings.find("prepare.address." + id()).orElse(published);
  }

  /** An empty address goes back to the publisher's. Refuses one that is not on the web. */
  public void setAddress(String address, Settings settings) {
    if (address.isEmpty() || address.equals(published)) {
      settings.remove("prepare.address." + id());
    } else {
      Downloads.parse(address.replaceAll("[{](code|list)[}]", "1"));
      settings.set("prepare.address." + id(), address);
    }
  }

  /** Whether the words name something to download, and not a file. */
  static boolean isAddress(String written) {
    return written.matches("(?is)[a-z]{2,}://.*");
  }
}

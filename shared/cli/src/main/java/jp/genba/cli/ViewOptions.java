package jp.genba.cli;

import java.time.Instant;
import jp.genba.change.Replica;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say whose records to look at, and as of when. */
final class ViewOptions {
  @Option(names = "--at", paramLabel = "TIME")
  private @Nullable String at;

  @Option(names = "--municipality", paramLabel = "CODE")
  private @Nullable String municipality;

  @Option(names = "--drill")
  boolean drill;

  @Option(names = "--json")
  boolean json;

  Office office(Replica replica) {
    return municipality == null ? replica.office() : Hokkaido.office(municipality);
  }

  Instant time(Replica replica) {
    try {
      return at == null ? replica.now() : JapanTime.parse(at);
    } catch (Refusal refusal) {
      throw refusal.at(Text.of("text.pair", "--at", String.valueOf(at)));
    }
  }

  /** Leads a drill's text with its banner. */
  void banner(Terminal terminal) {
    if (drill && !json) {
      terminal.print(Text.of("display.drill"));
    }
  }
}

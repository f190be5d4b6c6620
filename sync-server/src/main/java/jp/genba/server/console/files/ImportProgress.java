package jp.genba.server.console.files;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import jp.genba.files.ExcelWorkbooks;
import jp.genba.importing.Intake;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Text;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * How far each running import has got, for its page to ask. Only the server that runs one knows.
 */
final class ImportProgress {
  private final Map<String, Supplier<Text>> running = new ConcurrentHashMap<>();

  /** Runs an import under the token that its page made up. */
  <T> T during(ConsoleContext context, String file, Function<Intake, T> work) {
    AtomicLong read = new AtomicLong();
    AtomicLong stored = new AtomicLong(-1);
    running.put(
        key(context),
        () ->
            stored.get() >= 0
                ? Text.of("intake.storing", file, stored.get())
                : read.get() > 0
                    ? Text.of("intake.progress", file, read.get())
                    : Text.of("taking.looking", file));
    try {
      return work.apply(new Intake(new ExcelWorkbooks(), read::set, stored::set));
    } finally {
      running.remove(key(context));
    }
  }

  /** Nothing once the import has ended, or before its file has arrived. */
  View view(ConsoleContext context) {
    Supplier<Text> words = running.get(key(context));
    return words == null ? View.NONE : Note.notice(Tone.INFO, words.get());
  }

  private static String key(ConsoleContext context) {
    return context.account().name() + "\n" + context.request().text("progress");
  }
}

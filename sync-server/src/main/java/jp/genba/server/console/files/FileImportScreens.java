package jp.genba.server.console.files;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.importing.Imported;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.view.Action;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Taking in a file of records: how to read it, a preview, and then storing it. */
public final class FileImportScreens {

  private FileImportScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    ImportProgress progress = new ImportProgress();
    routes.post(
        "/intake/file",
        Permission.WORKING,
        context ->
            context.request().has("poll")
                ? context.pages().part(progress.view(context))
                : file(context, progress));
  }

  static View options(ConsoleContext context) {
    Text automatic = Text.of("taking.automatic");
    return View.of(
        Input.office(
                "municipality", Text.of("taking.municipality"), context.office().municipalities())
            .orNone(automatic)
            .onlyIf(context.office() instanceof Bureau),
        Input.of(Input.Type.SELECT, "type", Text.of("taking.type"))
            .<String>among(RecordType.observed(), id -> id, RecordType.NAMES::label)
            .orNone(automatic),
        Input.of(Input.Type.TEXT, "at", Text.of("taking.at")),
        Input.tick("known", Text.of("taking.known-gauges")),
        levelOptions());
  }

  /** The options that a file of water levels may need. */
  public static View levelOptions() {
    Text automatic = Text.of("taking.automatic");
    return View.of(
        Input.of(Input.Type.TEXT, "gauge", Text.of("taking.gauge"))
            .hinted(Text.of("taking.gauge-about")),
        choice("unit", automatic, "m", "cm"),
        choice("dates", automatic, "ymd", "mdy", "dmy", "reiwa"),
        choice("encoding", automatic, "utf-8", "shift_jis", "euc-jp"));
  }

  private static View choice(String name, Text none, String... values) {
    return Input.of(Input.Type.RADIO, name, Text.of("taking." + name))
        .<String>among(
            List.of(values),
            value -> value,
            value -> name.equals("dates") ? Text.of("taking.dates." + value) : Text.plain(value))
        .orNone(none);
  }

  /** What the user has said of the file. */
  public static Options optionsOf(ConsoleContext context) {
    Request request = context.request();
    Options options = new Options().drill(context.drill()).knownGaugesOnly(request.has("known"));
    Map<String, Consumer<String>> setters =
        Map.of(
            "type",
            options::type,
            "unit",
            options::levelUnit,
            "dates",
            options::dates,
            "encoding",
            options::encoding,
            "at",
            time -> options.set("at", time));
    setters.forEach(
        (name, setter) ->
            request.all(name).stream().filter(value -> !value.isBlank()).forEach(setter));
    Stream.of(request.text("gauge").split("[,、，]"))
        .filter(each -> !each.isBlank())
        .forEach(options::gauge);

    if (context.office("municipality") instanceof Municipality town) {
      options.set("municipality", town.id());
    }
    return options;
  }

  /** A file may do what a device may: no decision, and no edit of another office's records. */
  private static Reply file(ConsoleContext context, ImportProgress progress) {
    Author author = new Author(context.account().name(), context.author().office(), false);
    InputFile file = context.request().file();
    AnswerForm answers = new AnswerForm(context.request(), file);
    Options options = answers.addTo(optionsOf(context));
    Replica replica = context.database().replica(author, Audit.Action.IMPORTED, file.name());
    if (!context.request().has("again") || !answers.wasPreviewed()) {
      Imported outcome =
          progress.during(context, file.name(), intake -> intake.preview(file, options, replica));
      return context
          .pages()
          .part(
              Note.notice(Tone.WARNING, Text.of("taking.read-anew"))
                  .onlyIf(context.request().has("again")),
              new ImportPreview(context, outcome, answers).view());
    }
    Imported done =
        progress.during(context, file.name(), intake -> intake.saveIfClear(file, options, replica));
    if (!done.obstacles().isEmpty()) {
      if (done.faults().isEmpty()) {
        ImportPreview.noteShown(
            context, done.corrections().stream().filter(each -> each.decision() == null));
      }
      throw new Refusal(done.obstacles());
    }
    return context
        .pages()
        .part(
            Note.notice(Tone.GOOD, Note.lines(done.summary())),
            Note.of(
                Note.lines(
                    done.findings().gains().stream()
                        .map(gain -> Text.of("intake.gain", gain.text()))
                        .toList())),
            Action.go(Text.of("records.records"), "/records"));
  }
}

package jp.genba.server.console.files;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.files.ExcelWorkbooks;
import jp.genba.importing.Correction;
import jp.genba.importing.Imported;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.record.RecordViews;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Taking in a file of records: how to read it, a preview, and then storing it. */
public final class FileImportScreens {
  private static final int MOST_CORRECTIONS = 30;
  private static final int MOST_IN_VIEW = 8;

  private FileImportScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.post("/intake/file", Permission.WORKING, FileImportScreens::file);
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
    request.query().keySet().stream()
        .filter(name -> name.startsWith("changed") && request.has(name))
        .forEach(name -> options.changed(request.text(name)));
    if (context.office("municipality") instanceof Municipality town) {
      options.set("municipality", town.id());
    }
    return options;
  }

  /** A file may do what a device may: no decision, and no edit of another office's records. */
  private static Reply file(ConsoleContext context) {
    Author author = new Author(context.account().name(), context.author().office(), false);
    InputFile file = context.request().file();
    Options options = optionsOf(context);
    Intake intake = new Intake(new ExcelWorkbooks());
    Replica replica = context.database().replica(author, Audit.Action.IMPORTED, file.name());
    if (!context.request().has("again")) {
      return context.pages().part(preview(context, intake.preview(file, options, replica)));
    }
    Imported done = intake.saveIfClear(file, options, replica);
    if (!done.obstacles().isEmpty()) {
      if (done.faults().isEmpty()) {
        noteShown(context, done.corrections().stream().filter(each -> each.decision() == null));
      }
      throw new Refusal(done.obstacles());
    }
    return context
        .pages()
        .part(
            Note.notice(Tone.GOOD, Note.lines(done.summary())),
            Action.go(Text.of("records.records"), "/records"));
  }

  private static View preview(ConsoleContext context, Imported outcome) {
    // A file whose rows all have faults is not an empty one.
    View notes =
        View.each(
            outcome.notes(),
            note ->
                Note.notice(Tone.WARNING, note)
                    .onlyIf(outcome.faults().isEmpty() || !note.key().equals("intake.no-records")));
    if (!outcome.faults().isEmpty()) {
      return View.of(
          Note.notice(Tone.ERROR, Note.lines(outcome.faults())),
          notes,
          Note.of(Text.of("intake.nothing-stored")),
          Picker.again(Text.of("taking.preview-again"), false));
    }
    if (outcome.repeated()) {
      return Note.notice(Tone.INFO, Note.lines(outcome.summary()));
    }
    RecordViews views = RecordViews.of(context);
    Imported.Counts counts = outcome.counts();
    List<Correction> corrections = outcome.corrections();
    noteShown(context, corrections.stream());
    return View.of(
        Note.notice(
            Tone.INFO,
            Text.of(
                "taking.would",
                outcome.file(),
                requireNonNull(outcome.format()).label(),
                counts.created(),
                counts.edited(),
                counts.unchanged(),
                counts.skipped())),
        notes,
        Box.fold(
                Text.of("taking.first", outcome.first().size()),
                outcome.first().size() <= MOST_IN_VIEW,
                Rows.of(
                    outcome.first(),
                    record ->
                        Rows.Row.of(
                            views.title(record), "", views.origin(record), figures(views, record))))
            .onlyIf(!outcome.first().isEmpty()),
        Note.notice(Tone.WARNING, Text.of("taking.corrections", corrections.size()))
            .onlyIf(!corrections.isEmpty()),
        View.each(
            corrections.stream().limit(MOST_CORRECTIONS).toList(),
            each ->
                decision(
                        "changed-" + corrections.indexOf(each),
                        each.row() + "=",
                        Text.of("text.at", each.place(), each.differences()))
                    .hinted(
                        Text.of(
                            "taking.held", views.title(each.held()), views.origin(each.held())))),
        decision("changed", "", Text.of("taking.the-rest"))
            .onlyIf(corrections.size() > MOST_CORRECTIONS),
        Picker.again(Text.of("taking.store"), true));
  }

  /** A correction quotes the record that is held. */
  private static void noteShown(ConsoleContext context, Stream<Correction> corrections) {
    corrections
        .limit(MOST_CORRECTIONS)
        .map(Correction::held)
        .filter(held -> held.is(RecordType.CASUALTY))
        .forEach(context.access()::sawPersonal);
  }

  /** The numbers that were read, where a column taken for another would show. */
  private static Text figures(RecordViews views, FieldRecord record) {
    return Text.plain(
        views.words().details(record).stream()
            .filter(
                each -> record.number(each.field()) != null && !record.mayBePersonal(each.field()))
            .map(each -> Text.of("text.at", each.label(), each.value()))
            .toList());
  }

  private static Input decision(String name, String prefix, Text question) {
    return Input.of(Input.Type.RADIO, name, question)
        .<String>among(
            List.of("correct", "add", "skip"),
            word -> prefix + word,
            word -> Text.of("taking." + word));
  }
}

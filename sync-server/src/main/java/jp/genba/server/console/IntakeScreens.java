package jp.genba.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.cli.Csv;
import jp.genba.export.Export;
import jp.genba.export.Template;
import jp.genba.importing.Correction;
import jp.genba.importing.Imported;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.paper.Spreadsheet;
import jp.genba.server.sync.Exchange;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.qr.QrParts;
import jp.genba.web.qr.QrReader;
import jp.genba.web.record.RecordViews;
import jp.genba.web.record.Search;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Handout;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import jp.genba.xlsx.ExcelWorkbooks;
import jp.genba.xlsx.TemplateWorkbook;

/**
 * What comes in by hand: courier files, QR codes, and files of records with a preview. And the
 * records going out.
 */
final class IntakeScreens {
  private static final int MOST_CORRECTIONS = 30;

  private static final int MOST_IN_VIEW = 8;

  private IntakeScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/intake", Need.WORKING, IntakeScreens::page);
    routes.post("/intake/courier", Need.WORKING, IntakeScreens::courier);
    routes.post("/intake/codes", Need.WORKING, IntakeScreens::codes);
    routes.post("/scan", Need.WORKING, visit -> QrReader.scan(visit.request()));
    routes.post("/intake/file", Need.WORKING, IntakeScreens::file);
    routes.get("/intake/template", Need.READING, IntakeScreens::template);
    routes.get("/records/export", Need.READING, IntakeScreens::export);
  }

  private static Reply page(ConsoleVisit visit) {
    List<RecordType> ledgers =
        List.of(
            RecordType.GAUGE,
            RecordType.BUILDING,
            RecordType.CASUALTY,
            RecordType.DAMAGE,
            RecordType.OUTAGE);
    return visit.page(
        Text.of("console.intake"),
        Box.card(
            Text.of("taking.file"),
            Note.of(Text.of("taking.file-about")),
            Form.around(
                Box.fold(Text.of("taking.options"), false, options(visit)),
                Picker.upload(Text.of("taking.choose-file"), "/intake/file")),
            Note.heading(Text.of("taking.templates")),
            Box.line(
                View.each(
                    ledgers,
                    type ->
                        Action.download(
                            type.label(), Url.of("/intake/template", "type", type.id()))))),
        Box.columns(
            Box.card(
                Text.of("taking.courier"),
                Note.of(Text.of("taking.courier-about")),
                Picker.upload(Text.of("taking.choose-courier"), "/intake/courier")),
            Box.card(
                Text.of("taking.codes"),
                Form.post(
                    "/intake/codes",
                    Text.of("taking.take-codes"),
                    Picker.scan("codes"),
                    Input.of(Input.Type.PARAGRAPHS, "codes", Text.of("taking.scanned"))
                        .hinted(Text.of("taking.codes-about"))))));
  }

  private static View options(ConsoleVisit visit) {
    Text automatic = Text.of("taking.automatic");
    return View.of(
        Input.office(
                "municipality", Text.of("taking.municipality"), visit.office().municipalities())
            .orNone(automatic)
            .onlyIf(visit.office() instanceof Bureau),
        Input.of(Input.Type.SELECT, "type", Text.of("taking.type"))
            .<String>among(RecordType.observed(), id -> id, RecordType.NAMES::label)
            .orNone(automatic),
        Input.of(Input.Type.TEXT, "at", Text.of("taking.at")),
        Input.of(Input.Type.TEXT, "gauge", Text.of("taking.gauge"))
            .hinted(Text.of("taking.gauge-about")),
        Input.tick("known", Text.of("taking.known-gauges")),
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

  private static Options optionsOf(ConsoleVisit visit) {
    Request request = visit.request();
    Options options = new Options().drill(visit.drill()).knownGaugesOnly(request.has("known"));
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
    if (visit.office("municipality") instanceof Municipality town) {
      options.set("municipality", town.id());
    }
    return options;
  }

  /** A file may do what a device may: no decision, and no edit of another office's records. */
  private static Reply file(ConsoleVisit visit) {
    Author author = new Author(visit.account().name(), visit.author().office(), false);
    InputFile file = visit.request().file();
    Options options = optionsOf(visit);
    Intake intake = new Intake(new ExcelWorkbooks());
    if (!visit.request().has("again")) {
      return visit.part(
          preview(visit, intake.preview(file, options, visit.installation().as(author))));
    }
    Imported done =
        visit
            .installation()
            .transact(
                ledger -> {
                  new Audit(ledger).add(author.name(), Audit.Action.IMPORTED, file.name());
                  return intake.save(file, options, ledger.recorder(author));
                });
    return visit.part(
        Note.notice(Tone.GOOD, Note.lines(done.summary())),
        Action.go(Text.of("records.records"), "/records"));
  }

  private static View preview(ConsoleVisit visit, Imported outcome) {
    View notes = View.each(outcome.notes(), note -> Note.notice(Tone.WARNING, note));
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
    RecordViews views = RecordViews.of(visit);
    Imported.Counts counts = outcome.counts();
    List<Correction> corrections = outcome.corrections();
    corrections.stream()
        .limit(MOST_CORRECTIONS)
        .map(Correction::held)
        .filter(held -> held.is(RecordType.CASUALTY))
        .forEach(visit::sawPersonal);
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
                    record -> Rows.Row.of(views.title(record), "", views.origin(record))))
            .onlyIf(!outcome.first().isEmpty()),
        Note.notice(Tone.WARNING, Text.of("taking.corrections", corrections.size()))
            .onlyIf(!corrections.isEmpty()),
        View.each(
            corrections.stream().limit(MOST_CORRECTIONS).toList(),
            each ->
                decision(
                    "changed-" + corrections.indexOf(each),
                    each.row() + "=",
                    Text.of(
                        "text.at",
                        Text.plain(List.of(each.place(), views.origin(each.held()))),
                        each.differences()))),
        decision("changed", "", Text.of("taking.the-rest"))
            .onlyIf(corrections.size() > MOST_CORRECTIONS),
        Picker.again(Text.of("taking.store"), true));
  }

  private static View decision(String name, String prefix, Text question) {
    return Input.of(Input.Type.RADIO, name, question)
        .<String>among(
            List.of("correct", "add", "skip"),
            word -> prefix + word,
            word -> Text.of("taking." + word));
  }

  /**
   * The file opens only with its device's key and does only what that device may, so anyone may
   * carry it in.
   */
  private static Exchange.Receipt take(ConsoleVisit visit, byte[] file) {
    Exchange.Receipt receipt = new Exchange(visit.installation()).courier(file);
    visit.audited(Audit.Action.IMPORTED, (ledger, recorder) -> receipt.summary().in(Language.JA));
    return receipt;
  }

  private static Reply courier(ConsoleVisit visit) {
    InputFile file = visit.request().file();
    Exchange.Receipt receipt = take(visit, file.bytes());
    String name = file.name().replaceFirst("\\.genba$", "") + "-answer.genba";
    return visit.part(
        Note.notice(Tone.GOOD, receipt.summary()),
        new Handout(Text.of("taking.save-answer"), name, receipt.answer()));
  }

  private static Reply codes(ConsoleVisit visit) {
    return visit.part(
        View.each(
            QrParts.join(visit.request().text("codes")),
            file -> Note.notice(Tone.GOOD, take(visit, file).summary())));
  }

  private static Reply template(ConsoleVisit visit) {
    Template template =
        new Template(RecordType.parse(visit.request().text("type")), visit.language());
    return Reply.download(
        template.type().label().in(visit.language()) + ".xlsx",
        Spreadsheet.TYPE,
        TemplateWorkbook.of(template));
  }

  /** The records that the list shows, all pages of them. */
  private static Reply export(ConsoleVisit visit) {
    Search search = Search.of(visit);
    boolean csv = !visit.request().text("format").equals("geojson");
    String text =
        visit.read(
            records -> {
              Export export =
                  new Export(records, search.query(), search.filter(records), visit.seesPersonal());
              if (visit.seesPersonal()
                  && search.query().types().contains(RecordType.CASUALTY.id())) {
                records
                    .find(
                        search
                            .scope()
                            .narrow(Query.of(RecordType.CASUALTY))
                            .only(search.query().only()))
                    .stream()
                    .filter(export.wanted())
                    .forEach(visit::sawPersonal);
              }
              if (!csv) {
                return export.geoJson();
              }
              Csv table = new Csv(visit.language());
              export.rows(visit.language(), table::row);
              return table.toString();
            });
    String name =
        Text.of("taking.export-name", search.scope().office().name(), search.scope().period())
            .in(visit.language());
    return visit.export(
        name + (csv ? ".csv" : ".geojson"),
        csv ? "text/csv; charset=utf-8" : "application/geo+json",
        text.getBytes(UTF_8));
  }
}

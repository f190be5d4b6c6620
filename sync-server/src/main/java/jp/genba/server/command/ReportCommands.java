package jp.genba.server.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import jp.genba.cli.ReportText;
import jp.genba.cli.Table;
import jp.genba.cli.Terminal;
import jp.genba.cli.WrongUsage;
import jp.genba.files.Paper;
import jp.genba.files.PaperWorkbook;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Plan;
import jp.genba.record.RecordType;
import jp.genba.server.paper.DamagePapers;
import jp.genba.server.paper.PrintPage;
import jp.genba.server.plan.PlanUpload;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.PrefectureReport;
import jp.genba.server.report.ReportCsv;
import jp.genba.server.report.ReportSnapshot;
import jp.genba.store.WholeFile;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands about incidents, plans and reports. */
record ReportCommands(Terminal terminal, ServerFolder folder) {
  enum Format {
    TEXT,
    JSON,
    CSV,
    HTML,
    XLSX
  }

  @Command(name = "report")
  void report(
      @Mixin ScopeOptions scope,
      @Option(names = "--format", paramLabel = "FORMAT", defaultValue = "text") Format format,
      @Option(names = "--out", paramLabel = "FILE") @Nullable Path out,
      @Option(names = "--prefecture") boolean prefecture) {
    if (format == Format.XLSX && out == null) {
      throw new WrongUsage("cli.missing", "--out FILE");
    }
    if (prefecture) {
      write(
          render(
              folder
                  .database()
                  .<PrefectureReport>read(
                      transaction -> PrefectureReport.of(transaction, scope.in(transaction))),
              format),
          out);
      return;
    }
    LiveReport live = LiveReport.of(folder.database(), folder.database().read(scope::in));
    write(render(live, format), out);
    if (format != Format.TEXT && format != Format.JSON) {
      live.warnings().forEach(terminal::say);
    }
  }

  private byte[] render(LiveReport live, Format format) {
    return switch (format) {
      case JSON -> (live.toJson() + "\n").getBytes(UTF_8);
      case CSV -> ReportCsv.of(live.report(), terminal.language()).getBytes(UTF_8);
      case HTML ->
          new PrintPage(live.report().scope().title(), papers(live))
              .standalone(terminal.language())
              .getBytes(UTF_8);
      case XLSX -> PaperWorkbook.of(papers(live), terminal.language());
      case TEXT ->
          text(
              page -> {
                new ReportText(page).print(live.report());
                live.warnings().forEach(page::print);
              });
    };
  }

  private byte[] render(PrefectureReport report, Format format) {
    List<Paper> papers = List.of(DamagePapers.of(report, folder.database().now()));
    return switch (format) {
      case JSON -> (report.toJson() + "\n").getBytes(UTF_8);
      case CSV ->
          ReportCsv.of(report.columns(), report.total(), report.drill(), terminal.language())
              .getBytes(UTF_8);
      case HTML ->
          new PrintPage(report.title(), papers).standalone(terminal.language()).getBytes(UTF_8);
      case XLSX -> PaperWorkbook.of(papers, terminal.language());
      case TEXT ->
          text(
              page -> {
                new ReportText(page)
                    .print(report.title(), report.period(), report.columns(), report.total());
                report.notes().forEach(page::print);
              });
    };
  }

  private byte[] text(Consumer<Terminal> writer) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Terminal page = new Terminal(text, text, terminal.language());
    writer.accept(page);
    page.flush();
    return text.toByteArray();
  }

  private void write(byte[] bytes, @Nullable Path out) {
    if (out == null) {
      terminal.write(new String(bytes, UTF_8));
    } else {
      WholeFile.write(out, bytes);
    }
  }

  private List<Paper> papers(LiveReport live) {
    return DamagePapers.live(
        folder
            .database()
            .read(transaction -> ReportSnapshot.of(live.report(), transaction, transaction.now())));
  }

  @Command(name = "incident open")
  void open(
      @Parameters(paramLabel = "TITLE") String title,
      @Option(names = "--from", paramLabel = "TIME") @Nullable String from,
      @Option(names = "--until", paramLabel = "TIME") @Nullable String until,
      @Option(names = "--municipality", paramLabel = "CODE", split = ",")
          @Nullable List<String> towns,
      @Option(names = "--drill") boolean drill) {
    List<String> codes =
        towns == null
            ? folder.database().office().codes()
            : towns.stream().flatMap(each -> Hokkaido.office(each).codes().stream()).toList();
    JsonObject fields =
        Json.of(
            "title",
            title,
            "at",
            from,
            "until",
            until,
            "municipalities",
            Json.array(codes),
            "drill",
            drill);
    terminal.print(
        folder.replica().write(recorder -> recorder.create(RecordType.INCIDENT, fields)).id());
  }

  @Command(name = "incident close")
  void close(
      @Parameters(paramLabel = "INCIDENT") String written,
      @Option(names = "--until", paramLabel = "TIME") @Nullable String until) {
    folder.write(
        recorder -> {
          Incident incident = Incidents.in(recorder.ledger()).named(written);
          recorder.edit(incident.id(), Json.of("until", requireNonNullElse(until, recorder.now())));
        });
    terminal.say("command.done");
  }

  @Command(name = "incident list")
  void list(@Option(names = "--json") boolean json) {
    Table table = new Table();
    for (Incident incident : folder.database().read(Incidents::in).all()) {
      if (json) {
        terminal.print(
            folder
                .database()
                .<JsonObject>read(
                    transaction -> requireNonNull(transaction.get(incident.id())).toJson()));
      } else {
        table.row(
            incident.id(), terminal.words(incident.label()), terminal.words(incident.period()));
      }
    }
    if (!json) {
      terminal.list(table);
    }
  }

  @Command(name = "plan upload")
  void upload(@Parameters(paramLabel = "FILE") Path path) {
    InputFile file = InputFile.read(path);
    Plan plan = folder.replica().write(recorder -> PlanUpload.save(file, recorder));
    terminal.say("upload.in-force", plan.office().name());
  }
}

package jp.genba.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import jp.genba.change.Replica;
import jp.genba.export.Export;
import jp.genba.export.Template;
import jp.genba.files.CsvWriter;
import jp.genba.files.RecordsWorkbook;
import jp.genba.files.TemplateWorkbook;
import jp.genba.office.Hokkaido;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.store.WholeFile;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that write records, or an empty ledger for them, to a file. */
public record ExportCommands(Terminal terminal, Supplier<? extends Replica> replica) {
  @Command(name = "export")
  void export(
      @Option(names = "--format", paramLabel = "csv|xlsx|geojson") @Nullable String format,
      @Option(names = "--type", paramLabel = "TYPE") @Nullable String type,
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String municipality,
      @Option(names = "--no-personal") boolean noPersonal,
      @Option(names = "--drill") boolean drill,
      @Option(names = "--out", paramLabel = "FILE") @Nullable Path out) {
    String chosen = format(format, out, "csv", "xlsx", "geojson");
    Query typed = (type == null ? Query.of() : Query.of(RecordType.parse(type))).drill(drill);
    Query query = municipality == null ? typed : typed.in(Hokkaido.office(municipality));
    Function<Records, Export> export = records -> new Export(records, query, !noPersonal);
    if (chosen.equals("xlsx")) {
      save(
          replica
              .get()
              .read(records -> RecordsWorkbook.of(export.apply(records), terminal.language())),
          requireNonNull(out));
      return;
    }
    write(
        replica
            .get()
            .read(
                records ->
                    chosen.equals("csv")
                        ? csv(
                            writer -> export.apply(records).rows(terminal.language(), writer::row))
                        : export.apply(records).geoJson()),
        out);
  }

  @Command(name = "template")
  void template(
      @Parameters(paramLabel = "TYPE") String type,
      @Option(names = "--format", paramLabel = "csv|xlsx") @Nullable String format,
      @Option(names = "--out", paramLabel = "FILE") @Nullable Path out) {
    Template template = new Template(RecordType.parse(type), terminal.language());
    if (format(format, out, "csv", "xlsx").equals("csv")) {
      write(csv(writer -> writer.row(template.headings())), out);
    } else {
      save(TemplateWorkbook.of(template), requireNonNull(out));
    }
  }

  private String csv(Consumer<CsvWriter> filler) {
    CsvWriter csv = new CsvWriter(terminal.language());
    filler.accept(csv);
    return csv.toString();
  }

  /** The format that was asked for, or that the file's name implies. A workbook needs a file. */
  private static String format(@Nullable String given, @Nullable Path out, String... allowed) {
    String format =
        requireNonNullElse(given, String.valueOf(out).endsWith(".xlsx") ? "xlsx" : "csv");
    if (!List.of(allowed).contains(Spelling.key(format))) {
      throw new WrongUsage("cli.bad-value", "--format " + String.join("|", allowed), format);
    }
    if (Spelling.key(format).equals("xlsx") && out == null) {
      throw new WrongUsage("cli.missing", "--out FILE");
    }
    return Spelling.key(format);
  }

  private void write(String text, @Nullable Path out) {
    if (out == null) {
      terminal.write(text);
    } else {
      save(text.getBytes(UTF_8), out);
    }
  }

  private void save(byte[] bytes, Path out) {
    WholeFile.write(out, bytes);
    terminal.say("export.written", out);
  }
}

package jp.genba.server.console.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.export.Export;
import jp.genba.export.Template;
import jp.genba.files.CsvWriter;
import jp.genba.files.PaperWorkbook;
import jp.genba.files.RecordsWorkbook;
import jp.genba.files.TemplateWorkbook;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.record.Search;

/** Files that go out: the records, and empty ledgers to fill in. */
public final class ExportScreens {

  private static final Map<String, String> TYPES =
      Map.of(
          "csv",
          "text/csv; charset=utf-8",
          "xlsx",
          PaperWorkbook.TYPE,
          "geojson",
          "application/geo+json");

  private ExportScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/intake/template", Permission.READING, ExportScreens::template);
    routes.get("/records/export", Permission.READING, ExportScreens::export);
  }

  private static Reply template(ConsoleContext context) {
    Template template =
        new Template(RecordType.parse(context.request().text("type")), context.language());
    return Reply.download(
        template.type().label().in(context.language()) + ".xlsx",
        PaperWorkbook.TYPE,
        TemplateWorkbook.of(template));
  }

  /** The records that the list shows, all pages of them. */
  private static Reply export(ConsoleContext context) {
    Search search = Search.of(context);
    String asked = context.request().text("format");
    String format = TYPES.containsKey(asked) ? asked : "csv";
    List<FieldRecord> personal = new ArrayList<>();
    byte[] file =
        context.read(
            records -> {
              Export export =
                  new Export(
                      records,
                      search.query(),
                      search.filter(records),
                      context.access().seesPersonal());
              if (context.access().seesPersonal()) {
                records.each(
                    search.query(),
                    record -> {
                      if (record.hasPersonalDetails() && export.wanted().test(record)) {
                        personal.add(record);
                      }
                    });
                personal.forEach(context.access()::sawPersonal);
              }
              return written(export, format, context.language());
            });
    String name =
        Text.of("taking.export-name", search.scope().office().name(), search.scope().period())
            .in(context.language());
    return context.database().export(name + "." + format, requireNonNull(TYPES.get(format)), file);
  }

  private static byte[] written(Export export, String format, Language language) {
    if (format.equals("xlsx")) {
      return RecordsWorkbook.of(export, language);
    }
    if (format.equals("geojson")) {
      return export.geoJson().getBytes(UTF_8);
    }
    CsvWriter table = new CsvWriter(language);
    export.rows(language, table::row);
    return table.toString().getBytes(UTF_8);
  }
}

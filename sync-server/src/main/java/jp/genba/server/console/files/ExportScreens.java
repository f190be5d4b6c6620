package jp.genba.server.console.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import jp.genba.export.Export;
import jp.genba.export.Template;
import jp.genba.files.CsvWriter;
import jp.genba.files.PaperWorkbook;
import jp.genba.files.TemplateWorkbook;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.record.Search;

/** Files that go out: the records, and empty ledgers to fill in. */
public final class ExportScreens {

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
    boolean csv = !context.request().text("format").equals("geojson");
    String text =
        context.read(
            records -> {
              Export export =
                  new Export(
                      records,
                      search.query(),
                      search.filter(records),
                      context.access().seesPersonal());
              if (context.access().seesPersonal()
                  && search.query().types().contains(RecordType.CASUALTY.id())) {
                records
                    .find(
                        search
                            .scope()
                            .narrow(Query.of(RecordType.CASUALTY))
                            .only(search.query().only()))
                    .stream()
                    .filter(export.wanted())
                    .forEach(context.access()::sawPersonal);
              }
              if (!csv) {
                return export.geoJson();
              }
              CsvWriter table = new CsvWriter(context.language());
              export.rows(context.language(), table::row);
              return table.toString();
            });
    String name =
        Text.of("taking.export-name", search.scope().office().name(), search.scope().period())
            .in(context.language());
    return context
        .database()
        .export(
            name + (csv ? ".csv" : ".geojson"),
            csv ? "text/csv; charset=utf-8" : "application/geo+json",
            text.getBytes(UTF_8));
  }
}

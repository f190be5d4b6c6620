package jp.genba.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import jp.genba.cli.Csv;
import jp.genba.export.Export;
import jp.genba.export.Template;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.paper.Spreadsheet;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.record.Search;
import jp.genba.xlsx.TemplateWorkbook;

/** Files that go out: the records, and empty ledgers to fill in. */
final class ExportScreens {

  private ExportScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/intake/template", Need.READING, ExportScreens::template);
    routes.get("/records/export", Need.READING, ExportScreens::export);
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

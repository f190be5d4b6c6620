package jp.genba.server.console;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import jp.genba.record.FieldRecord;
import jp.genba.record.Token;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Role;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** The administration's menu and the audit log. */
final class AdminScreens {
  private static final int AUDIT_PAGE = 100;

  private AdminScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/admin", Need.WORKING, AdminScreens::menu);
    routes.get("/admin/audit", Need.ADMINISTERING, AdminScreens::audit);
  }

  private static Reply menu(ConsoleVisit visit) {
    List<String> pages =
        visit.account().role() == Role.ADMINISTRATOR
            ? List.of("incidents", "devices", "users", "plans", "maps", "audit")
            : List.of("incidents");
    return visit.page(
        Text.of("console.tab.admin"),
        Rows.of(
            pages,
            page ->
                Rows.Row.of(
                    Text.of("admin." + page),
                    "/admin/" + page,
                    Text.of("admin." + page + "-about"))));
  }

  private static Reply audit(ConsoleVisit visit) {
    long before = visit.request().has("before") ? visit.request().number("before") : Long.MAX_VALUE;
    List<Audit.Line> lines = visit.look(ledger -> new Audit(ledger).before(before, AUDIT_PAGE));
    Map<String, FieldRecord> records =
        visit.look(
            ledger ->
                ledger.getAll(
                    lines.stream()
                        .map(Audit.Line::detail)
                        .filter(Token::isRecordId)
                        .collect(toSet())));
    RecordViews views = RecordViews.of(visit);
    Grid grid = Grid.headed("field.at", "console.account-name", "admin.action", "admin.detail");
    for (Audit.Line line : lines) {
      FieldRecord record = records.get(line.detail());
      grid.row(
          line.at(),
          line.account(),
          line.action().label(),
          record == null
              ? line.detail()
              : Action.link(views.title(record), visit.addressOf(record)));
    }
    return visit.page(
        Text.of("admin.audit"),
        Box.card(null, grid),
        lines.size() < AUDIT_PAGE
            ? View.NONE
            : Action.go(
                Text.of("records.older"),
                Url.of("/admin/audit", "before", lines.get(AUDIT_PAGE - 1).n())));
  }
}

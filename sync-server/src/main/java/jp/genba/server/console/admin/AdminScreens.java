package jp.genba.server.console.admin;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.record.FieldRecord;
import jp.genba.record.Token;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Role;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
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
public final class AdminScreens {
  private static final int AUDIT_PAGE = 100;

  private AdminScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/admin", Permission.WORKING, AdminScreens::menu);
    routes.get("/admin/audit", Permission.ADMINISTERING, AdminScreens::audit);
  }

  private static Reply menu(ConsoleContext context) {
    boolean administrator = context.account().role() == Role.ADMINISTRATOR;
    List<Rows.Row> rows = new ArrayList<>(List.of(row("incidents")));
    if (administrator) {
      rows.addAll(List.of(row("devices"), row("users"), row("maps")));
    }
    rows.add(Rows.Row.of(Text.of("planning.menu"), "/plan", Text.of("planning.menu-about")));
    if (UpstreamScreens.isInUse(context)) {
      rows.add(row("upstream"));
    }
    return context
        .pages()
        .page(
            Text.of("console.tab.admin"),
            new Rows(rows),
            Box.fold(Text.of("admin.seldom"), false, Rows.of(row("plans"), row("audit")))
                .onlyIf(administrator));
  }

  private static Rows.Row row(String page) {
    return Rows.Row.of(
        Text.of("admin." + page), "/admin/" + page, Text.of("admin." + page + "-about"));
  }

  private static Reply audit(ConsoleContext context) {
    long before =
        context.request().has("before") ? context.request().number("before") : Long.MAX_VALUE;
    List<Audit.Line> lines =
        context.database().read(transaction -> new Audit(transaction).before(before, AUDIT_PAGE));
    Map<String, FieldRecord> records =
        context
            .database()
            .read(
                transaction ->
                    transaction.getAll(
                        lines.stream()
                            .map(Audit.Line::detail)
                            .filter(Token::isRecordId)
                            .collect(toSet())));
    RecordViews views = RecordViews.of(context);
    Grid grid = Grid.headed("field.at", "console.account-name", "admin.action", "admin.detail");
    for (Audit.Line line : lines) {
      FieldRecord record = records.get(line.detail());
      grid.row(
          line.at(),
          line.account(),
          line.action().label(),
          record == null
              ? line.detail()
              : Action.link(views.title(record), context.hostViews().addressOf(record)));
    }
    return context
        .pages()
        .page(
            Text.of("admin.audit"),
            Box.card(null, grid),
            lines.size() < AUDIT_PAGE
                ? View.NONE
                : Action.go(
                    Text.of("records.older"),
                    Url.of("/admin/audit", "before", lines.get(AUDIT_PAGE - 1).n())));
  }
}

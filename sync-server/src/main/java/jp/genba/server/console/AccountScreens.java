package jp.genba.server.console;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.server.access.Account;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Passwords;
import jp.genba.server.access.Role;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;

/** The console's users. A password is generated, and shown once. */
final class AccountScreens {
  private AccountScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/admin/users", Need.ADMINISTERING, AccountScreens::page);
    routes.post("/admin/users", Need.ADMINISTERING, AccountScreens::add);
    routes.post("/admin/users/password", Need.ADMINISTERING, AccountScreens::resetPassword);
    routes.post("/admin/users/disable", Need.ADMINISTERING, AccountScreens::disable);
  }

  private static Reply page(ConsoleVisit visit) {
    Grid grid = Grid.headed("console.account-name", "admin.role", "field.office", "");
    for (Account account : visit.<List<Account>>look(ledger -> new Accounts(ledger).all())) {
      grid.row(
          account.name(),
          account.disabled()
              ? Note.badge(Tone.UNKNOWN, Text.of("admin.disabled"))
              : account.role().label(),
          account.office().name(),
          Box.line(
                  Action.post(
                          Text.of("admin.reset-password"),
                          Url.of("/admin/users/password", "name", account.name()))
                      .asking(Text.of("admin.sure-to-reset", account.name())),
                  Action.post(
                      Text.of(account.disabled() ? "admin.enable" : "admin.disable"),
                      Url.of(
                          "/admin/users/disable",
                          "name",
                          account.name(),
                          "disabled",
                          account.disabled() ? null : true)))
              .onlyIf(!account.equals(visit.account())));
    }
    return visit.page(
        Text.of("admin.users"),
        Box.card(null, grid),
        Box.card(
            Text.of("admin.add-user"),
            Form.post(
                "/admin/users",
                Text.of("admin.add-user"),
                Input.of(Input.Type.TEXT, "name", Text.of("console.account-name")),
                Input.of(Input.Type.RADIO, "role", Text.of("admin.role"))
                    .among(List.of(Role.values()), Role::name, Role::label)
                    .with(Role.MUNICIPAL.name())
                    .hinted(Text.of("admin.roles-about")),
                Input.office(
                    "office", Text.of("field.office"), SignInScreens.offices(visit.account())))));
  }

  private static Reply add(ConsoleVisit visit) {
    Request request = visit.request();
    Role role =
        Stream.of(Role.values())
            .filter(each -> each.name().equals(request.text("role")))
            .findFirst()
            .orElseThrow(() -> new Refusal("text.bad-member", "role"));
    return withNewPassword(
        visit,
        (accounts, hash) ->
            accounts.add(
                request.text("name"), role, Hokkaido.office(request.text("office")), hash));
  }

  private static Reply resetPassword(ConsoleVisit visit) {
    return withNewPassword(
        visit,
        (accounts, hash) ->
            accounts.setPassword(accounts.named(visit.request().text("name")), hash));
  }

  private static Reply withNewPassword(ConsoleVisit visit, BiConsumer<Accounts, String> work) {
    String password = Passwords.generate();
    String hash = Passwords.hash(password);
    change(visit, accounts -> work.accept(accounts, hash));
    return visit.part(
        Note.notice(Tone.GOOD, Text.of("admin.password-once", visit.request().text("name"))),
        Note.script(Text.plain(password)));
  }

  private static Reply disable(ConsoleVisit visit) {
    change(
        visit,
        accounts ->
            accounts.setDisabled(
                accounts.named(visit.request().text("name")), visit.request().has("disabled")));
    return Reply.refresh();
  }

  private static void change(ConsoleVisit visit, Consumer<Accounts> work) {
    visit.audited(
        Audit.Action.ACCOUNT,
        (ledger, recorder) -> {
          work.accept(new Accounts(ledger));
          return visit.request().text("name");
        });
  }
}

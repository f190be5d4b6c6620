package jp.genba.server.console.admin;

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
import jp.genba.server.console.account.SignInScreens;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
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
public final class AccountScreens {
  private AccountScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/admin/users", Permission.ADMINISTERING, AccountScreens::page);
    routes.post("/admin/users", Permission.ADMINISTERING, AccountScreens::add);
    routes.post("/admin/users/password", Permission.ADMINISTERING, AccountScreens::resetPassword);
    routes.post("/admin/users/disable", Permission.ADMINISTERING, AccountScreens::disable);
  }

  private static Reply page(ConsoleContext context) {
    Grid grid = Grid.headed("console.account-name", "admin.role", "field.office", "");
    for (Account account :
        context.database().<List<Account>>read(transaction -> new Accounts(transaction).all())) {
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
              .onlyIf(!account.equals(context.account())));
    }
    return context
        .pages()
        .page(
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
                        "office",
                        Text.of("field.office"),
                        SignInScreens.offices(context.account())))));
  }

  private static Reply add(ConsoleContext context) {
    Request request = context.request();
    Role role =
        Stream.of(Role.values())
            .filter(each -> each.name().equals(request.text("role")))
            .findFirst()
            .orElseThrow(() -> new Refusal("text.bad-member", "role"));
    return withNewPassword(
        context,
        (accounts, hash) ->
            accounts.add(
                request.text("name"), role, Hokkaido.office(request.text("office")), hash));
  }

  private static Reply resetPassword(ConsoleContext context) {
    return withNewPassword(
        context,
        (accounts, hash) ->
            accounts.setPassword(accounts.named(context.request().text("name")), hash));
  }

  private static Reply withNewPassword(ConsoleContext context, BiConsumer<Accounts, String> work) {
    String password = Passwords.generate();
    String hash = Passwords.hash(password);
    change(context, accounts -> work.accept(accounts, hash));
    return context
        .pages()
        .part(
            Note.notice(Tone.GOOD, Text.of("admin.password-once", context.request().text("name"))),
            Note.script(Text.plain(password)));
  }

  private static Reply disable(ConsoleContext context) {
    change(
        context,
        accounts ->
            accounts.setDisabled(
                accounts.named(context.request().text("name")), context.request().has("disabled")));
    return Reply.refresh();
  }

  private static void change(ConsoleContext context, Consumer<Accounts> work) {
    context
        .database()
        .write(
            Audit.Action.ACCOUNT,
            (transaction, recorder) -> {
              work.accept(new Accounts(transaction));
              return context.request().text("name");
            });
  }
}

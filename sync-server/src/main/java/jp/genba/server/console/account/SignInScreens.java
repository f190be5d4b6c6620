package jp.genba.server.console.account;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.server.access.Account;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.access.KnownBrowsers;
import jp.genba.server.access.Passwords;
import jp.genba.server.access.Sessions;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Signing in and out, one's own password, the language, and choosing what to look at. */
public final class SignInScreens {
  private static final String BROWSER = "genba-browser";

  private SignInScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/sign-in", Permission.NOTHING, context -> form(context, View.NONE));
    routes.post("/sign-in", Permission.NOTHING, SignInScreens::signIn);
    routes.get("/sign-in/link", Permission.NOTHING, SignInScreens::followLink);
    routes.post("/language", Permission.NOTHING, SignInScreens::switchLanguage);
    routes.post("/sign-out", Permission.READING, SignInScreens::signOut);
    routes.get("/me", Permission.READING, SignInScreens::me);
    routes.post("/me/password", Permission.READING, SignInScreens::changePassword);
    routes.get("/view", Permission.READING, SignInScreens::viewpoint);
    routes.post("/view", Permission.READING, SignInScreens::chooseViewpoint);
  }

  private static Reply form(ConsoleContext context, View problem) {
    View fields =
        View.of(
            Input.hidden("then", context.request().localAddress("then", "/")),
            Input.of(Input.Type.TEXT, "name", Text.of("console.account-name"))
                .with(context.request().text("name"))
                .focus(),
            Input.of(Input.Type.PASSWORD, "password", Text.of("console.password")));
    return context
        .pages()
        .page(
            Text.of("console.sign-in"),
            problem,
            Box.card(
                null,
                new Form(Form.Way.PLAIN_POST, "/sign-in", Text.of("console.sign-in"), fields, "")));
  }

  private static Reply signIn(ConsoleContext context) {
    Request request = context.request();
    try {
      startSession(
          context, request.text("name"), request.text("password"), request.cookie(BROWSER));
    } catch (Denied denied) {
      return form(context, Note.notice(Tone.ERROR, denied.text())).withStatus(denied.status());
    }
    return context.pages().goTo(request.localAddress("then", "/"));
  }

  private static void startSession(
      ConsoleContext context, String name, String password, String browser) {
    String token =
        new Sessions(context.wholeDatabase()).signIn(name, password, context.caller(), browser);
    context.setCookie(BROWSER, browserCookie(context, name), KnownBrowsers.LIFE);
    context.setCookie(ConsoleContext.SESSION, token, Sessions.LIFE);
  }

  private static String browserCookie(ConsoleContext context, String name) {
    return new Sessions(context.wholeDatabase()).browserCookie(name);
  }

  private static Reply followLink(ConsoleContext context) {
    context.setCookie(
        ConsoleContext.SESSION,
        new Sessions(context.wholeDatabase())
            .signInByLink(context.request().text("key"), context.caller()),
        Sessions.LIFE);
    ChosenScope.choose(context, context.request().text("town"), context.request().text("for"));
    return context.pages().goTo("/");
  }

  private static Reply switchLanguage(ConsoleContext context) {
    context.setCookie(
        ConsoleContext.LANGUAGE, context.language().other().code(), Duration.ofDays(365));
    return Reply.refresh();
  }

  private static Reply signOut(ConsoleContext context) {
    new Sessions(context.wholeDatabase()).signOut(context.request().cookie(ConsoleContext.SESSION));
    context.setCookie(ConsoleContext.SESSION, "", Duration.ZERO);
    context.setCookie(ConsoleContext.VIEWPOINT, "", Duration.ZERO);
    return context.pages().goTo("/sign-in");
  }

  private static Reply me(ConsoleContext context) {
    Account account = context.account();
    return context
        .pages()
        .page(
            Text.plain(account.name()),
            Note.of(Text.of("text.aside", account.role().label(), account.office().name())),
            Action.post(Text.of("console.sign-out"), "/sign-out"),
            Box.card(
                Text.of("console.change-password"),
                Form.post(
                    "/me/password",
                    Text.of("console.change-password"),
                    Input.of(Input.Type.PASSWORD, "old", Text.of("console.old-password")),
                    Input.of(Input.Type.PASSWORD, "new", Text.of("console.new-password"))
                        .hinted(Text.of("access.short-password", Passwords.SHORTEST)),
                    Input.of(
                        Input.Type.PASSWORD, "again", Text.of("console.new-password-again")))));
  }

  /** It ends the account's other sessions. */
  private static Reply changePassword(ConsoleContext context) {
    Request request = context.request();
    Sessions sessions = new Sessions(context.wholeDatabase());
    String name = context.account().name();
    if (!request.text("new").equals(request.text("again"))) {
      throw new Refusal("console.passwords-differ");
    }
    String hash = Passwords.hash(request.text("new"));
    sessions.signIn(name, request.text("old"), context.caller(), request.cookie(BROWSER));
    context
        .database()
        .write(
            Audit.Action.ACCOUNT,
            (transaction, recorder) -> {
              new Accounts(transaction).setPassword(context.account(), hash);
              return name;
            });
    startSession(context, name, request.text("new"), browserCookie(context, name));
    return context.pages().part(Note.notice(Tone.GOOD, Text.of("console.password-changed")));
  }

  /** The offices within the account's reach, each bureau before its municipalities. */
  public static List<Office> offices(Account account) {
    return Hokkaido.bureaus().stream()
        .sorted(comparing(bureau -> !bureau.equals(account.office())))
        .<Office>flatMap(
            bureau -> Stream.concat(Stream.of(bureau), bureau.municipalities().stream()))
        .filter(office -> account.covers(office.id()))
        .toList();
  }

  private static Reply viewpoint(ConsoleContext context) {
    List<Input.Option> incidents = new ArrayList<>();
    context.database().read(Incidents::in).all().stream()
        .filter(incident -> incident.municipalities().stream().anyMatch(context.account()::covers))
        .forEach(
            incident ->
                incidents.add(
                    new Input.Option(
                        incident.id(),
                        Text.of("text.aside", incident.label(), incident.period()))));
    incidents.add(new Input.Option(ChosenScope.ALL, Text.of("damage.all-records")));
    incidents.add(
        new Input.Option(ChosenScope.ALL_DRILLS, Text.of("damage.all-records").drilled(true)));
    return context
        .pages()
        .page(
            Text.of("console.choose-view"),
            Box.card(
                null,
                Form.post(
                    "/view",
                    Text.of("view.show"),
                    Input.office("office", Text.of("field.office"), offices(context.account()))
                        .with(context.office().id()),
                    Input.of(Input.Type.SELECT, "incident", Text.of("field.incident"))
                        .among(incidents)
                        .with(ChosenScope.name(context.scope()))
                        .hinted(Text.of("console.view-about")))),
            Action.go(Text.of("admin.incidents"), "/admin/incidents")
                .onlyIf(context.access().mayRecord()));
  }

  private static Reply chooseViewpoint(ConsoleContext context) {
    ChosenScope.choose(
        context, context.request().text("office"), context.request().text("incident"));
    return context.pages().goTo("/");
  }
}

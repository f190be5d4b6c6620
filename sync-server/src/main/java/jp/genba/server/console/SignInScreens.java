package jp.genba.server.console;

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
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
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
final class SignInScreens {
  private static final String BROWSER = "genba-browser";

  private SignInScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/sign-in", Need.NOTHING, visit -> form(visit, View.NONE));
    routes.post("/sign-in", Need.NOTHING, SignInScreens::signIn);
    routes.get("/sign-in/link", Need.NOTHING, SignInScreens::followLink);
    routes.post("/language", Need.NOTHING, SignInScreens::switchLanguage);
    routes.post("/sign-out", Need.READING, SignInScreens::signOut);
    routes.get("/me", Need.READING, SignInScreens::me);
    routes.post("/me/password", Need.READING, SignInScreens::changePassword);
    routes.get("/view", Need.READING, SignInScreens::viewpoint);
    routes.post("/view", Need.READING, SignInScreens::chooseViewpoint);
  }

  private static Reply form(ConsoleVisit visit, View problem) {
    View fields =
        View.of(
            Input.hidden("then", visit.request().localAddress("then", "/")),
            Input.of(Input.Type.TEXT, "name", Text.of("console.account-name"))
                .with(visit.request().text("name"))
                .focus(),
            Input.of(Input.Type.PASSWORD, "password", Text.of("console.password")));
    return visit.page(
        Text.of("console.sign-in"),
        problem,
        Box.card(
            null,
            new Form(Form.Way.PLAIN_POST, "/sign-in", Text.of("console.sign-in"), fields, "")));
  }

  private static Reply signIn(ConsoleVisit visit) {
    Request request = visit.request();
    try {
      startSession(visit, request.text("name"), request.text("password"), request.cookie(BROWSER));
    } catch (Denied denied) {
      return form(visit, Note.notice(Tone.ERROR, denied.text())).withStatus(denied.status());
    }
    return visit.goTo(request.localAddress("then", "/"));
  }

  private static void startSession(
      ConsoleVisit visit, String name, String password, String browser) {
    String token =
        new Sessions(visit.installation()).signIn(name, password, visit.caller(), browser);
    visit.setCookie(BROWSER, browserCookie(visit, name), KnownBrowsers.LIFE);
    visit.setCookie(ConsoleVisit.SESSION, token, Sessions.LIFE);
  }

  private static String browserCookie(ConsoleVisit visit, String name) {
    return visit.installation().look(ledger -> new KnownBrowsers(ledger).cookieFor(name));
  }

  private static Reply followLink(ConsoleVisit visit) {
    visit.setCookie(
        ConsoleVisit.SESSION,
        new Sessions(visit.installation())
            .signInByLink(visit.request().text("key"), visit.caller()),
        Sessions.LIFE);
    Viewpoint.choose(visit, visit.request().text("town"), visit.request().text("for"));
    return visit.goTo("/");
  }

  private static Reply switchLanguage(ConsoleVisit visit) {
    visit.setCookie(ConsoleVisit.LANGUAGE, visit.language().other().code(), Duration.ofDays(365));
    return Reply.refresh();
  }

  private static Reply signOut(ConsoleVisit visit) {
    new Sessions(visit.installation()).signOut(visit.request().cookie(ConsoleVisit.SESSION));
    visit.setCookie(ConsoleVisit.SESSION, "", Duration.ZERO);
    visit.setCookie(ConsoleVisit.VIEWPOINT, "", Duration.ZERO);
    return visit.goTo("/sign-in");
  }

  private static Reply me(ConsoleVisit visit) {
    Account account = visit.account();
    return visit.page(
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
                Input.of(Input.Type.PASSWORD, "again", Text.of("console.new-password-again")))));
  }

  /** It ends the account's other sessions. */
  private static Reply changePassword(ConsoleVisit visit) {
    Request request = visit.request();
    Sessions sessions = new Sessions(visit.installation());
    String name = visit.account().name();
    if (!request.text("new").equals(request.text("again"))) {
      throw new Refusal("console.passwords-differ");
    }
    String hash = Passwords.hash(request.text("new"));
    sessions.signIn(name, request.text("old"), visit.caller(), request.cookie(BROWSER));
    visit.audited(
        Audit.Action.ACCOUNT,
        (ledger, recorder) -> {
          new Accounts(ledger).setPassword(visit.account(), hash);
          return name;
        });
    startSession(visit, name, request.text("new"), browserCookie(visit, name));
    return visit.part(Note.notice(Tone.GOOD, Text.of("console.password-changed")));
  }

  /** The offices within the account's reach, each bureau before its municipalities. */
  static List<Office> offices(Account account) {
    return Hokkaido.bureaus().stream()
        .sorted(comparing(bureau -> !bureau.equals(account.office())))
        .<Office>flatMap(
            bureau -> Stream.concat(Stream.of(bureau), bureau.municipalities().stream()))
        .filter(office -> account.covers(office.id()))
        .toList();
  }

  private static Reply viewpoint(ConsoleVisit visit) {
    List<Input.Option> incidents = new ArrayList<>();
    visit.look(Incidents::in).all().stream()
        .filter(incident -> incident.municipalities().stream().anyMatch(visit.account()::covers))
        .forEach(
            incident ->
                incidents.add(
                    new Input.Option(
                        incident.id(),
                        Text.of("text.aside", incident.label(), incident.period()))));
    incidents.add(new Input.Option(Viewpoint.ALL, Text.of("damage.all-records")));
    incidents.add(
        new Input.Option(Viewpoint.ALL_DRILLS, Text.of("damage.all-records").drilled(true)));
    return visit.page(
        Text.of("console.choose-view"),
        Box.card(
            null,
            Form.post(
                "/view",
                Text.of("view.show"),
                Input.office("office", Text.of("field.office"), offices(visit.account()))
                    .with(visit.office().id()),
                Input.of(Input.Type.SELECT, "incident", Text.of("field.incident"))
                    .among(incidents)
                    .with(Viewpoint.name(visit.scope()))
                    .hinted(Text.of("console.view-about")))),
        Action.go(Text.of("admin.incidents"), "/admin/incidents").onlyIf(visit.mayRecord()));
  }

  private static Reply chooseViewpoint(ConsoleVisit visit) {
    Viewpoint.choose(visit, visit.request().text("office"), visit.request().text("incident"));
    return visit.goTo("/");
  }
}

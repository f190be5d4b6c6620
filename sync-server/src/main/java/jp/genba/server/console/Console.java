package jp.genba.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Map;
import jp.genba.damage.Scope;
import jp.genba.server.access.Account;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Role;
import jp.genba.server.access.Sessions;
import jp.genba.server.console.account.SignInScreens;
import jp.genba.server.console.admin.AccountScreens;
import jp.genba.server.console.admin.AdminScreens;
import jp.genba.server.console.admin.DeviceScreens;
import jp.genba.server.console.admin.IncidentScreens;
import jp.genba.server.console.admin.MapPackScreens;
import jp.genba.server.console.admin.UpstreamScreens;
import jp.genba.server.console.dispatch.TaskScreens;
import jp.genba.server.console.dispatch.TeamScreens;
import jp.genba.server.console.files.ExportScreens;
import jp.genba.server.console.files.FileImportScreens;
import jp.genba.server.console.files.IntakeScreens;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.console.frame.ServerMaps;
import jp.genba.server.console.map.ConsoleMap;
import jp.genba.server.console.order.LiftingScreens;
import jp.genba.server.console.order.OrderForm;
import jp.genba.server.console.order.OrderListScreen;
import jp.genba.server.console.order.OrderScreens;
import jp.genba.server.console.overview.OverviewScreen;
import jp.genba.server.console.plan.PlanEditorScreens;
import jp.genba.server.console.plan.PlanScreens;
import jp.genba.server.console.replay.ReplayScreens;
import jp.genba.server.console.report.NationalScreens;
import jp.genba.server.console.report.PaperScreens;
import jp.genba.server.console.report.ReportScreens;
import jp.genba.server.console.report.SituationScreens;
import jp.genba.server.console.report.SubmitScreens;
import jp.genba.server.console.review.ReviewScreen;
import jp.genba.server.http.Failures;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.WebServer;
import jp.genba.server.prepare.BackgroundPreparation;
import jp.genba.server.review.LogScanner;
import jp.genba.server.store.ImportSweeper;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.Text;
import jp.genba.web.SharedScreens;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;

/**
 * The headquarters console. Every route states the role that it needs, and this one gate enforces
 * it, together with the origin and the token of every post.
 */
public final class Console {
  private static final int STRANGERS_BYTES = 16_384;
  private static final Map<Permission, Role> LEAST_ROLE =
      Map.of(
          Permission.READING,
          Role.VIEWER,
          Permission.WORKING,
          Role.MUNICIPAL,
          Permission.ADMINISTERING,
          Role.ADMINISTRATOR);

  private final ServerDatabase database;
  private final ListenOptions listening;
  private final ServerMaps maps;
  private final BackgroundPreparation preparation;
  private final Routes<ConsoleContext> routes = new Routes<>();

  private Console(ServerDatabase database, ListenOptions listening, Path folder) {
    this.preparation = new BackgroundPreparation(database, folder);
    this.database = database;
    this.listening = listening;
    this.maps = new ServerMaps(database);
    SharedScreens.addTo(routes);
    SignInScreens.addTo(routes);
    OverviewScreen.addTo(routes);
    ConsoleMap.addTo(routes);
    TaskScreens.addTo(routes);
    TeamScreens.addTo(routes);
    ReviewScreen.addTo(routes);
    OrderScreens.addTo(routes);
    OrderForm.addTo(routes);
    OrderListScreen.addTo(routes);
    LiftingScreens.addTo(routes);
    ReportScreens.addTo(routes);
    SubmitScreens.addTo(routes);
    SituationScreens.addTo(routes);
    NationalScreens.addTo(routes);
    PaperScreens.addTo(routes);
    IntakeScreens.addTo(routes);
    FileImportScreens.addTo(routes);
    ExportScreens.addTo(routes);
    IncidentScreens.addTo(routes);
    ReplayScreens.addTo(routes);
    AccountScreens.addTo(routes);
    DeviceScreens.addTo(routes);
    UpstreamScreens.addTo(routes);
    AdminScreens.addTo(routes);
    PlanScreens.addTo(routes);
    PlanEditorScreens.addTo(routes);
    MapPackScreens.addTo(routes, preparation);
  }

  /**
   * Starts a server with the devices' API and the console.
   *
   * @param folder where it may keep downloads that are not yet whole
   */
  public static WebServer serve(ServerDatabase database, ListenOptions listening, Path folder) {
    return new WebServer(database, listening, new Console(database, listening, folder)::addTo);
  }

  private void addTo(JavalinConfig config) {
    config.events.serverStopped(maps::close);
    config.events.serverStopped(preparation::close);
    LogScanner scanner = new LogScanner(database);
    config.events.serverStarted(scanner::start);
    config.events.serverStopped(scanner::close);
    ImportSweeper sweeper = new ImportSweeper(database);
    config.events.serverStarted(sweeper::start);
    config.events.serverStopped(sweeper::close);
    routes
        .all()
        .forEach(
            route ->
                config.routes.addHttpHandler(
                    route.method().equals("GET") ? HandlerType.GET : HandlerType.POST,
                    route.path(),
                    context -> serve(route, context)));
  }

  /** The address that signs an account in and shows an incident. */
  public static String link(ServerDatabase database, Account account, Scope scope) {
    return Url.of(
        ChosenScope.address("/sign-in/link", scope), "key", new Sessions(database).link(account));
  }

  private void serve(Routes.Route<ConsoleContext> route, Context http) throws IOException {
    InputStream body = http.req().getInputStream();
    if (route.permission() == Permission.NOTHING) {
      body = new ByteArrayInputStream(body.readNBytes(STRANGERS_BYTES));
    }
    Request request =
        new Request(route.method(), route.path(), http.queryString(), http::header, body);
    ConsoleContext context =
        new ConsoleContext(
            request,
            database,
            maps,
            listening.caller(http),
            listening.isSecure(),
            ConsoleViews::new);
    Reply reply;
    try {
      try {
        reply = admit(route, context);
      } finally {
        // A refusal too may quote personal details.
        context.access().auditWhatWasSeen();
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
      Text reason = Failures.answer(failure, http);
      reply = context.pages().problem(reason, http.statusCode());
    }
    http.status(reply.status());
    reply.headers().forEach(http::header);
    context.cookies().forEach(cookie -> http.res().addHeader("Set-Cookie", cookie));
    http.result(reply.body());
  }

  private static Reply admit(Routes.Route<ConsoleContext> route, ConsoleContext context) {
    Request request = context.request();
    boolean posting = route.method().equals("POST");
    if (posting && request.isFromElsewhere()) {
      throw new Denied(403, "access.not-allowed");
    }
    Role least = LEAST_ROLE.get(route.permission());
    if (least != null) {
      if (!context.isSignedIn()) {
        // Leaving a form for the sign-in page would lose what was typed into it.
        return posting
            ? context
                .pages()
                .part(Note.notice(Tone.ERROR, Text.of("console.signed-out-keep")))
                .withStatus(401)
            : context
                .pages()
                .goTo(Url.of("/sign-in", "then", request.isPartial() ? null : request.address()));
      }
      if (!context.account().role().isAtLeast(least)) {
        throw new Denied(403, "access.not-allowed");
      }
      if (posting
          && !MessageDigest.isEqual(
              request.header("X-Token").getBytes(UTF_8), context.token().getBytes(UTF_8))) {
        throw new Denied(403, "access.stale-page");
      }
    }
    return route.screen().apply(context);
  }
}

package jp.genba.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.Map;
import jp.genba.damage.Scope;
import jp.genba.server.access.Account;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Role;
import jp.genba.server.access.Sessions;
import jp.genba.server.http.Failures;
import jp.genba.server.http.Listening;
import jp.genba.server.http.WebServer;
import jp.genba.server.review.Follower;
import jp.genba.server.store.ImportSweeper;
import jp.genba.server.store.Installation;
import jp.genba.text.Text;
import jp.genba.web.SharedScreens;
import jp.genba.web.http.Need;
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
  private static final Map<Need, Role> LEAST_ROLE =
      Map.of(
          Need.READING,
          Role.VIEWER,
          Need.WORKING,
          Role.MUNICIPAL,
          Need.ADMINISTERING,
          Role.ADMINISTRATOR);

  private final Installation installation;
  private final Listening listening;
  private final ServerMaps maps;
  private final Routes<ConsoleVisit> routes = new Routes<>();

  private Console(Installation installation, Listening listening) {
    this.installation = installation;
    this.listening = listening;
    this.maps = new ServerMaps(installation);
    SharedScreens.addTo(routes);
    SignInScreens.addTo(routes);
    OverviewScreen.addTo(routes);
    ReviewScreen.addTo(routes);
    OrderScreens.addTo(routes);
    OrderForm.addTo(routes);
    OrderListScreen.addTo(routes);
    LiftingScreens.addTo(routes);
    ReportScreens.addTo(routes);
    SubmitScreens.addTo(routes);
    SituationScreens.addTo(routes);
    PaperScreens.addTo(routes);
    IntakeScreens.addTo(routes);
    FileImportScreens.addTo(routes);
    ExportScreens.addTo(routes);
    IncidentScreens.addTo(routes);
    AccountScreens.addTo(routes);
    DeviceScreens.addTo(routes);
    AdminScreens.addTo(routes);
    PlanScreens.addTo(routes);
    MapPackScreens.addTo(routes);
  }

  /** Starts a server with the devices' API and the console. */
  public static WebServer serve(Installation installation, Listening listening) {
    return new WebServer(installation, listening, new Console(installation, listening)::addTo);
  }

  private void addTo(JavalinConfig config) {
    config.events.serverStopped(maps::close);
    Follower follower = new Follower(installation);
    config.events.serverStarted(follower::start);
    config.events.serverStopped(follower::close);
    ImportSweeper sweeper = new ImportSweeper(installation);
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
  public static String link(Installation installation, Account account, Scope scope) {
    return Url.of(
        Viewpoint.address("/sign-in/link", scope), "key", new Sessions(installation).link(account));
  }

  private void serve(Routes.Route<ConsoleVisit> route, Context context) throws IOException {
    InputStream body = context.req().getInputStream();
    if (route.need() == Need.NOTHING) {
      body = new ByteArrayInputStream(body.readNBytes(STRANGERS_BYTES));
    }
    Request request =
        new Request(route.method(), route.path(), context.queryString(), context::header, body);
    ConsoleVisit visit =
        new ConsoleVisit(
            request, installation, maps, listening.caller(context), listening.isSecure());
    Reply reply;
    try {
      try {
        reply = admit(route, visit);
      } finally {
        // A refusal too may quote personal details.
        visit.finish();
      }
    } catch (RuntimeException failure) {
      Text reason = Failures.answer(failure, context);
      reply = visit.problem(reason, context.statusCode());
    }
    context.status(reply.status());
    reply.headers().forEach(context::header);
    visit.cookies().forEach(cookie -> context.res().addHeader("Set-Cookie", cookie));
    context.result(reply.body());
  }

  private static Reply admit(Routes.Route<ConsoleVisit> route, ConsoleVisit visit) {
    Request request = visit.request();
    boolean posting = route.method().equals("POST");
    if (posting && request.isFromElsewhere()) {
      throw new Denied(403, "access.not-allowed");
    }
    Role least = LEAST_ROLE.get(route.need());
    if (least != null) {
      if (!visit.isSignedIn()) {
        // Leaving a form for the sign-in page would lose what was typed into it.
        return posting
            ? visit
                .part(Note.notice(Tone.ERROR, Text.of("console.signed-out-keep")))
                .withStatus(401)
            : visit.goTo(
                Url.of("/sign-in", "then", request.isPartial() ? null : request.address()));
      }
      if (!visit.account().role().isAtLeast(least)) {
        throw new Denied(403, "access.not-allowed");
      }
      if (posting
          && !MessageDigest.isEqual(
              request.header("X-Token").getBytes(UTF_8), visit.token().getBytes(UTF_8))) {
        throw new Denied(403, "access.stale-page");
      }
    }
    return route.screen().apply(visit);
  }
}

package jp.genba.server.console.frame;

import java.util.List;
import java.util.Optional;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.Token;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Sessions;
import jp.genba.web.http.Url;

/**
 * The office and the incident that a user is looking at. It is kept in a cookie, and checked on
 * every use.
 */
public final class ChosenScope {
  /** In place of an incident's id: every real record, or every drill record. */
  public static final String ALL = "all";

  public static final String ALL_DRILLS = "drill";

  private ChosenScope() {}

  /** What the user has chosen, unless the address names an incident of its own. */
  static Scope of(ConsoleContext context) {
    Scope chosen = chosen(context);
    List<String> named = context.request().query().getOrDefault("for", List.of());
    return named.isEmpty()
        ? chosen
        : scope(chosen.office(), named.get(0), context.database().read(Incidents::in))
            .orElseThrow(() -> new Denied(404, "view.no-such-page"));
  }

  /** Until the user chooses, it is their own office and its latest incident that is going on. */
  static Scope chosen(ConsoleContext context) {
    String[] parts = (context.request().cookie(ConsoleContext.VIEWPOINT) + "_").split("_", -1);
    Office named = Hokkaido.find(parts[0]);
    Office office =
        named != null && context.account().covers(named.id()) ? named : context.account().office();
    Incidents incidents = context.database().read(Incidents::in);
    return scope(office, parts[1], incidents)
        .orElseGet(
            () ->
                new Scope(
                    office,
                    false,
                    goingOn(office, false, incidents).stream().findFirst().orElse(null)));
  }

  private static Optional<Scope> scope(Office office, String incident, Incidents incidents) {
    if (incident.equals(ALL) || incident.equals(ALL_DRILLS)) {
      return Optional.of(new Scope(office, incident.equals(ALL_DRILLS), null));
    }
    return incidents
        .find(incident)
        .filter(found -> Token.isRecordId(incident))
        .map(each -> Scope.of(office, each));
  }

  /** The incidents that reach into an office, the latest first. */
  public static List<Incident> of(Office office, Incidents incidents) {
    return incidents.all().stream()
        .filter(each -> each.municipalities().stream().anyMatch(office::covers))
        .toList();
  }

  public static List<Incident> goingOn(Office office, boolean drill, Incidents incidents) {
    return of(office, incidents).stream()
        .filter(each -> each.drill() == drill && each.until() == null)
        .toList();
  }

  /** What the parameter {@code for} is for this scope. */
  public static String name(Scope scope) {
    return scope.incident() != null ? scope.incident().id() : scope.drill() ? ALL_DRILLS : ALL;
  }

  /** An address that means this scope, whatever the user looks at by then. */
  public static String address(String path, Scope scope) {
    return Url.of(path, "town", scope.office().id(), "for", name(scope));
  }

  public static void choose(ConsoleContext context, String office, String incident) {
    context.setCookie(
        ConsoleContext.VIEWPOINT,
        (office + "_" + incident).replaceAll("[^\\w-]", ""),
        Sessions.LIFE);
  }
}

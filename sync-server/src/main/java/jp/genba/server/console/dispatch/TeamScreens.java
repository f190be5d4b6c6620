package jp.genba.server.console.dispatch;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jp.genba.change.Draft;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.Fix;
import jp.genba.safety.Inspector;
import jp.genba.safety.Person;
import jp.genba.safety.Team;
import jp.genba.server.access.Devices;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.dispatch.DispatchScreens;
import jp.genba.web.dispatch.SafetyViews;
import jp.genba.web.dispatch.TaskViews;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.map.MapScreens;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Live;
import jp.genba.web.view.MapView;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** Who is out, who is overdue or calling for help, and what headquarters has heard from them. */
public final class TeamScreens {
  private TeamScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/team", Permission.READING, TeamScreens::list);
    routes.get(
        "/team/alarms", Permission.READING, context -> context.pages().part(alarms(context)));
    routes.get("/team/member", Permission.WORKING, TeamScreens::member);
    routes.post("/team/member", Permission.WORKING, TeamScreens::heard);
    RecallScreens.addTo(routes);
  }

  static Team team(ConsoleContext context, boolean drill) {
    return context
        .database()
        .read(
            transaction ->
                new Devices(transaction).team(context.office(), transaction.now(), drill));
  }

  /** What stands at the very top of every page. It is empty while no alarm is raised. */
  public static View alarms(ConsoleContext context) {
    List<Rows.Row> rows = new ArrayList<>();
    for (boolean drill : SafetyViews.watched(context.drill())) {
      Team team = team(context, drill);
      team.alarming().forEach(member -> rows.add(row(context, member, team.now())));
      rows.addAll(RecallScreens.rows(context, team, drill));
    }
    return Box.card(Text.of("dispatch.team"), new Rows(rows)).onlyIf(!rows.isEmpty());
  }

  private static String address(Inspector inspector) {
    return Url.of(
        "/team/member",
        "office",
        inspector.person().office().id(),
        "name",
        inspector.person().name(),
        "real",
        inspector.drill() ? null : true);
  }

  private static Text ago(@Nullable Instant time, Instant now) {
    return time == null
        ? Text.of("tasking.never")
        : Text.of("text.aside", time, JapanTime.ago(Duration.between(time, now)));
  }

  private static Rows.Row row(ConsoleContext context, Team.Member member, Instant now) {
    Inspector inspector = member.inspector();
    Tone tone =
        switch (inspector.state(now)) {
          case SOS -> Tone.LEVEL_3;
          case OVERDUE -> Tone.ERROR;
          case OK -> inspector.isOut() ? Tone.INFO : Tone.UNKNOWN;
        };
    List<Text> lines = new ArrayList<>();
    if (inspector.isTracked()) {
      lines.add(Text.of("tasking.last-word", ago(inspector.lastWord(), now)));
    }
    lines.add(Text.of("tasking.last-sync", ago(member.lastSync(), now)));
    Text name =
        DispatchScreens.named(context, inspector.person().office().id(), inspector.person().name());
    return new Rows.Row(
        SafetyViews.marked(context, inspector.drill(), name),
        context.access().mayRecord() ? address(inspector) : "",
        tone,
        lines,
        View.of(
            Note.badge(tone, inspector.status(now)),
            Note.badge(Tone.PENDING, Text.of("tasking.help-unseen"))
                .onlyIf(!unseen(context, inspector).isEmpty())));
  }

  /** Their calls for help that nobody at headquarters has acknowledged. */
  private static List<Acknowledgements> unseen(ConsoleContext context, Inspector inspector) {
    return inspector.calls().stream()
        .map(call -> context.read(records -> Acknowledgements.of(call, records)))
        .filter(heard -> heard.all().isEmpty())
        .toList();
  }

  private static Reply list(ConsoleContext context) {
    List<Team> teams =
        SafetyViews.watched(context.drill()).stream().map(drill -> team(context, drill)).toList();
    Team team = teams.get(teams.size() - 1);
    List<Team.Member> away =
        teams.stream()
            .flatMap(each -> each.members().stream())
            .filter(member -> member.inspector().isTracked())
            .toList();
    List<Team.Member> others =
        team.members().stream().filter(member -> !member.inspector().isTracked()).toList();
    View state =
        View.of(
            Rows.of(away, member -> row(context, member, team.now()))
                .orElse(Text.of("tasking.nobody-out")),
            View.each(
                SafetyViews.watched(context.drill()),
                drill -> RecallScreens.cards(context, drill ? team : teams.get(0), drill)),
            Box.fold(
                    Text.of("tasking.others", others.size()),
                    false,
                    Rows.of(others, member -> row(context, member, team.now())))
                .onlyIf(!others.isEmpty()));
    if (context.request().isPartial()) {
      return context.pages().part(state);
    }
    away.forEach(member -> notePositionSeen(context, member.inspector()));
    return context
        .pages()
        .page(
            Text.of("dispatch.team"),
            DispatchScreens.menu(context),
            new Live("/team", state),
            Box.columns(
                    RecallScreens.form(context),
                    Box.card(
                        Text.of("tasking.positions"), map(MapScreens.centre(context.office()), 10)))
                .onlyIf(context.access().mayRecord()),
            Note.quiet(Text.of("tasking.no-substitute")));
  }

  private static View map(Position centre, int zoom) {
    return new MapView(centre, zoom, "/map/points?team=true", false, false);
  }

  private static void notePositionSeen(ConsoleContext context, Inspector inspector) {
    if (inspector.fix() != null) {
      context
          .access()
          .sawPersonal(
              inspector.isCalling() ? inspector.calls().get(0) : inspector.outings().get(0));
    }
  }

  private static Team.Member requested(ConsoleContext context) {
    Person person = new Person(context.office("office"), context.request().text("name"));
    return team(context, context.drill() && !context.request().has("real")).members().stream()
        .filter(member -> member.inspector().person().key().equals(person.key()))
        .findFirst()
        .orElseThrow(() -> new Refusal("view.no-such-page"));
  }

  private static Reply member(ConsoleContext context) {
    Team.Member member = requested(context);
    Inspector inspector = member.inspector();
    Instant now = context.replica().now();
    View state = Rows.of(row(context, member, now));
    if (context.request().isPartial()) {
      return context.pages().part(state);
    }
    notePositionSeen(context, inspector);
    Fix fix = inspector.fix();
    Function<String, Action> button =
        step ->
            Action.post(
                Text.of("tasking.step." + step),
                Url.of(address(inspector), "step", step, "calls", callIds(inspector)));
    TaskViews views = TaskViews.of(context);
    return context
        .pages()
        .page(
            Text.plain(inspector.person().name()),
            DispatchScreens.menu(context),
            new Live(address(inspector), state),
            Box.line(
                button.apply("seen").primary().onlyIf(!unseen(context, inspector).isEmpty()),
                button
                    .apply("rescued")
                    .asking(Text.of("tasking.sure-rescued"))
                    .onlyIf(inspector.isCalling()),
                View.of(button.apply("well"), button.apply("back")).onlyIf(inspector.isOut()),
                button.apply("out").onlyIf(!inspector.isOut())),
            Rows.of(
                inspector.calls(),
                call ->
                    Rows.Row.of(
                        Text.of("text.pair", call.typeLabel(), call.at()),
                        Url.record(call.id()),
                        call.show("place"),
                        call.show("note"))),
            fix == null
                ? Note.notice(Tone.UNKNOWN, Text.of("tasking.no-position"))
                : Box.card(
                    Text.of("tasking.positions"), Note.of(fix.shown()), map(fix.position(), 15)),
            Rows.of(
                TaskScreens.all(context).stream()
                    .filter(task -> !task.isOver() && task.isHeldBy(inspector.person()))
                    .toList(),
                task -> views.row(task, task.status())));
  }

  private static String callIds(Inspector inspector) {
    return inspector.calls().stream().map(FieldRecord::shortId).collect(joining("-"));
  }

  /** Enters what headquarters has seen, or has heard by radio or telephone. */
  private static Reply heard(ConsoleContext context) {
    Inspector inspector = requested(context).inspector();
    // A call that came after the page was opened must not be ended unseen.
    if (!callIds(inspector).equals(context.request().text("calls"))) {
      throw new Refusal("tasking.calls-changed");
    }
    List<Draft> drafts =
        switch (context.request().text("step")) {
          case "seen" ->
              unseen(context, inspector).stream()
                  .map(call -> call.draft(context.account().name(), Acknowledgements.READ))
                  .toList();
          case "rescued" -> inspector.endCalls();
          case "well" -> List.of(inspector.allWell());
          case "back" -> inspector.comeBack(context.replica().now());
          case "out" -> List.of(inspector.goOut());
          default -> throw new Refusal("text.bad-member", "step");
        };
    drafts.forEach(draft -> context.access().save(draft, List.of(), ""));
    return context.pages().goTo("/team");
  }
}

package jp.genba.server.console.frame;

import gg.jte.generated.server.JteFrameGenerated;
import java.util.List;
import java.util.Set;
import jp.genba.damage.Scope;
import jp.genba.text.Text;
import jp.genba.web.view.Action;
import jp.genba.web.view.Live;
import jp.genba.web.view.Out;
import jp.genba.web.view.View;

/**
 * The console's frame: whose view it is, the tabs, and the page's heading.
 *
 * @param tools the buttons of the top bar
 */
public record Frame(Text brand, Text title, List<Tab> tabs, View tools, boolean drill, View body)
    implements View {
  public record Tab(Text label, String address, boolean current) {}

  /** Each tab's key, and then the paths that lie under it, its own first. */
  private static final List<List<String>> TABS =
      List.of(
          List.of("overview", "/", "/rivers", "/site"),
          List.of("records", "/records", "/record", "/new", "/entry", "/saved", "/intake"),
          List.of(
              "dispatch",
              "/tasks",
              "/task",
              "/team",
              "/coverage",
              "/gates",
              "/shelters",
              "/calls",
              "/call"),
          List.of("map", "/map"),
          List.of("review", "/review"),
          List.of("orders", "/orders", "/order"),
          List.of(
              "office",
              "/office",
              "/duties",
              "/staffing",
              "/warnings",
              "/placards",
              "/surveys",
              "/survey",
              "/diary",
              "/contacts",
              "/shaking"),
          List.of("reports", "/reports", "/submit", "/situation", "/national", "/submission"),
          List.of("admin", "/admin", "/plan"));

  static Frame bare(Text title, View body) {
    return new Frame(
        Text.plain("Genba"),
        title,
        List.of(),
        Action.post(Text.of("view.other-language"), "/language"),
        false,
        body);
  }

  static Frame of(ConsoleContext context, Text title, View body) {
    String section = context.request().path().replaceFirst("(.)/.*", "$1");
    Scope scope = ChosenScope.chosen(context);
    List<Tab> tabs =
        TABS.stream()
            .filter(tab -> context.access().mayRecord() || !tab.get(0).equals("admin"))
            .map(
                tab ->
                    new Tab(
                        Text.of("console.tab." + tab.get(0)), tab.get(1), tab.contains(section)))
            .toList();
    View tools =
        View.of(
            Action.go(Text.of("console.looking-at", scope.period()), "/view"),
            Action.post(Text.of("view.other-language"), "/language"),
            Action.go(Text.plain(context.account().name()), "/me"));
    return new Frame(
        Text.of("text.pair", "Genba", scope.office().name()),
        title,
        tabs,
        tools,
        context.shownScope().drill(),
        // The overview and the team's pages have these already.
        View.of(Live.later("/team/alarms").onlyIf(!Set.of("/", "/team").contains(section)), body));
  }

  @Override
  public void write(Out out) {
    JteFrameGenerated.render(out.html(), null, out, this);
  }
}

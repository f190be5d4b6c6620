package jp.genba.server.console.overview;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.office.Municipality;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Devices;
import jp.genba.server.access.Role;
import jp.genba.server.backup.BackupSchedule;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.feed.FeedState;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Routes;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/**
 * What the administrator has yet to do before a server is ready. Each step goes once it is done.
 */
record SetUpSteps(List<Step> left) {
  private static final String HIDDEN = "set-up.hidden";

  enum Step {
    USERS("/admin/users"),
    UPSTREAM("/admin/upstream"),
    DEVICES("/admin/devices"),
    PLAN("/plan"),
    MAPS("/admin/maps"),
    BACKUPS(""),
    WARNINGS("");

    /** Empty for an option of {@code serve}. */
    private final String address;

    Step(String address) {
      this.address = address;
    }
  }

  static void addTo(Routes<ConsoleContext> routes) {
    routes.post(
        "/overview/set-up/hide",
        Permission.ADMINISTERING,
        context -> {
          context.database().writeDraft(transaction -> transaction.settings().set(HIDDEN, true));
          return context.pages().goTo("/");
        });
  }

  static SetUpSteps of(ConsoleContext context) {
    return new SetUpSteps(
        context.account().role() == Role.ADMINISTRATOR && !context.drill()
            ? context.database().read(SetUpSteps::left)
            : List.of());
  }

  private static List<Step> left(ServerTransaction transaction) {
    return transaction.settings().find(HIDDEN).isPresent()
        ? List.of()
        : Stream.of(Step.values()).filter(step -> !isDone(step, transaction)).toList();
  }

  /**
   * A town's server gets the warnings from the bureau's, and only a town's must have one above it.
   */
  private static boolean isDone(Step step, ServerTransaction transaction) {
    boolean ofATown = transaction.office() instanceof Municipality;
    return switch (step) {
      case USERS ->
          new Accounts(transaction)
              .all().stream().anyMatch(account -> account.role() != Role.ADMINISTRATOR);
      case UPSTREAM -> !ofATown || transaction.upstream().exists();
      case DEVICES -> !new Devices(transaction).all().isEmpty();
      case PLAN -> hasPlans(transaction);
      case MAPS -> transaction.count(Query.of(RecordType.MAP)) > 0;
      case BACKUPS -> BackupSchedule.lastSuccess(transaction).isPresent();
      case WARNINGS ->
          ofATown || transaction.upstream().exists() || !FeedState.all(transaction).isEmpty();
    };
  }

  /** Some plan is saved, and one for each municipality that has a device. */
  private static boolean hasPlans(ServerTransaction transaction) {
    Set<String> planned =
        transaction.find(Query.of(RecordType.PLAN)).stream()
            .map(plan -> plan.text("office", ""))
            .collect(toSet());
    return !planned.isEmpty()
        && new Devices(transaction)
            .all().stream()
                .filter(
                    device -> device.revokedAt() == null && device.office() instanceof Municipality)
                .allMatch(device -> planned.contains(device.office().id()));
  }

  /**
   * Once a device is enrolled, news may come at any moment, and must not be pushed down the page.
   */
  View view() {
    Rows rows =
        Rows.of(
            left,
            step -> {
              String key = "overview.set-up-" + step.name().toLowerCase(Locale.ROOT);
              return Rows.Row.of(Text.of(key), step.address, Text.of(key + "-about"));
            });
    return Box.fold(
            Text.of("overview.set-up", left.size()),
            left.contains(Step.DEVICES),
            rows,
            Action.post(Text.of("overview.set-up-hide"), "/overview/set-up/hide")
                .asking(Text.of("overview.set-up-hide-question")))
        .onlyIf(!left.isEmpty());
  }
}

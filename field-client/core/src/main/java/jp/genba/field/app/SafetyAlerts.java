package jp.genba.field.app;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.field.store.Device;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.safety.Inspector;
import jp.genba.safety.Person;
import jp.genba.safety.Recall;
import jp.genba.safety.Withdrawal;
import jp.genba.task.FieldTask;
import jp.genba.task.Tasks;
import jp.genba.text.Text;
import jp.genba.web.dispatch.TaskViews;

/**
 * What must be told to this device's user for their own sake: recalls, tasks and the time to leave.
 */
record SafetyAlerts(Device device, boolean drill) {
  List<Alerts.Alert> standing() {
    Person person = device.person();
    Instant now = device.now();
    return device.read(
        ledger -> {
          List<Alerts.Alert> alerts = new ArrayList<>();
          for (List<Recall> alike : Recall.alike(Recall.inForce(person.office(), ledger, drill))) {
            alerts.add(
                new Alerts.Alert(
                    edition(alike.get(alike.size() - 1).record()),
                    1,
                    RecordType.RECALL.label(),
                    Recall.headline(alike),
                    "/"));
          }
          Tasks tasks = new Tasks(person.office(), ledger, now, drill);
          for (FieldTask task : tasks.of(person)) {
            Text leave = task.leave();
            if (task.state() != FieldTask.State.DONE
                && !task.answerOf(person.name()).equals("declined")) {
              alerts.add(
                  new Alerts.Alert(
                      edition(task.record()),
                      leave == null ? 1 : 2,
                      Text.of(
                          "text.at",
                          leave == null ? RecordType.TASK.label() : Text.of("task.leave"),
                          task.title()),
                      leave == null ? Text.plain(task.where()) : leave,
                      TaskViews.address(task.id())));
            }
          }
          tasks
              .takenFrom(person)
              .forEach(
                  task ->
                      alerts.add(
                          new Alerts.Alert(
                              edition(task.record()),
                              1,
                              RecordType.TASK.label(),
                              OwnTaskScreens.taken(task),
                              "/")));
          Inspector inspector = Inspector.of(person, ledger, now, drill);
          if (inspector.state(now) == Inspector.State.OVERDUE) {
            alerts.add(
                new Alerts.Alert(
                    "word due", 1, RecordType.ALL_WELL.label(), Text.of("outing.word-due"), "/"));
          }
          for (Withdrawal withdrawal :
              inspector.isOut()
                  ? Withdrawal.in(person.office(), ledger, now, drill)
                  : List.<Withdrawal>of()) {
            int level =
                withdrawal.arrival() == null
                    ? 1
                    : withdrawal.leavesTimeFor(Duration.ZERO, now) ? 2 : 3;
            alerts.add(
                new Alerts.Alert(
                    "withdraw " + withdrawal.town().id(),
                    level,
                    Signal.TSUNAMI.label(),
                    withdrawal.headline(now),
                    "/"));
          }
          return alerts;
        });
  }

  private static String edition(FieldRecord record) {
    return record.id() + " " + record.version();
  }
}

package jp.genba.cli;

import com.google.gson.JsonElement;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import jp.genba.change.Replica;
import jp.genba.office.Office;
import jp.genba.safety.GateStatus;
import jp.genba.safety.Person;
import jp.genba.safety.Recall;
import jp.genba.safety.Withdrawal;
import jp.genba.shelter.ShelterStatus;
import jp.genba.task.FieldTask;
import jp.genba.task.ResidentCall;
import jp.genba.task.Tasks;
import jp.genba.text.Json;
import jp.genba.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * The commands that show work in the field: tasks, gates, shelters and residents' calls.
 *
 * @param owner whose tasks to list; nobody on the server, which lists them all
 */
public record DispatchCommands(
    Terminal terminal, Supplier<? extends Replica> replica, Supplier<Optional<Person>> owner) {
  @Command(name = "tasks")
  void tasks(@Mixin ViewOptions view) {
    Office office = view.office(replica.get());
    Instant now = view.time(replica.get());
    Optional<Person> person = owner.get();
    List<FieldTask> tasks =
        replica
            .get()
            .read(
                ledger -> {
                  Recall.inForce(office, ledger, view.drill)
                      .forEach(recall -> terminal.say(recall.headline()));
                  Withdrawal.in(office, ledger, now, view.drill)
                      .forEach(withdrawal -> terminal.say(withdrawal.headline(now)));
                  Tasks all = new Tasks(office, ledger, now, view.drill);
                  return person.map(all::of).orElseGet(all::all);
                });
    view.banner(terminal);
    if (view.json) {
      terminal.print(Json.array(tasks, task -> task.toJson(now, terminal.language())));
    } else {
      new DispatchText(terminal).tasks(tasks);
    }
  }

  @Command(name = "gates")
  void gates(@Mixin ViewOptions view) {
    Office office = view.office(replica.get());
    Instant now = view.time(replica.get());
    List<GateStatus> gates =
        replica.get().read(records -> GateStatus.in(office, records, now, view.drill));
    view.banner(terminal);
    if (view.json) {
      terminal.print(Json.array(gates, GateStatus::toJson));
    } else {
      new DispatchText(terminal).gates(gates);
    }
  }

  @Command(name = "shelters")
  void shelters(@Mixin ViewOptions view) {
    Office office = view.office(replica.get());
    Instant now = view.time(replica.get());
    print(
        view,
        replica.get().read(records -> ShelterStatus.in(office, records, now, view.drill)),
        ShelterStatus::toJson,
        shelter ->
            List.of(
                shelter.last().show("municipality"),
                shelter.title(),
                shelter.label(),
                shelter.room(),
                shelter.last().show("needs")));
  }

  @Command(name = "calls")
  void calls(@Mixin ViewOptions view) {
    Office office = view.office(replica.get());
    print(
        view,
        replica.get().read(records -> ResidentCall.in(office, records, view.drill)),
        ResidentCall::toJson,
        call ->
            List.of(
                ResidentCall.serialOf(call.record().id()),
                call.record().at(),
                call.status(),
                call.record().show("reported"),
                call.record().show("place")));
  }

  private <T> void print(
      ViewOptions view,
      List<T> items,
      Function<T, JsonElement> json,
      Function<T, List<Object>> cells) {
    view.banner(terminal);
    if (view.json) {
      terminal.print(Json.array(items, json));
      return;
    }
    Table table = new Table();
    items.forEach(
        item ->
            table.row(
                cells.apply(item).stream().map(cell -> terminal.words(Text.plain(cell))).toList()));
    terminal.list(table);
  }
}

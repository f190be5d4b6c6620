package jp.genba.demo.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import jp.genba.change.Change;
import jp.genba.change.Draft;
import jp.genba.change.Replica;
import jp.genba.text.Json;

/**
 * What people were told is saved: changes, their personal details, and photos. A promise lapses
 * only when a restore overwrites the last copy there is.
 */
final class Promises {
  private final World world;
  private final Set<String> owed = new TreeSet<>();

  Promises(World world) {
    this.world = world;
  }

  /** Saves, and only if that returns takes it for a promise. */
  void save(Replica replica, Draft draft) {
    List<Change> made =
        replica.write(
            recorder -> {
              Set<String> before =
                  Set.copyOf(
                      draft.id() == null ? List.of() : recorder.ledger().history(draft.id()).ids());
              return recorder
                  .ledger()
                  .history(recorder.save(draft).record().id())
                  .changes()
                  .stream()
                  .filter(change -> !before.contains(change.id()))
                  .toList();
            });
    made.stream().filter(change -> !mayBeRefused(change)).forEach(each -> owed.addAll(of(each)));
  }

  /** The one kind of change in a history that the server may refuse. */
  static boolean mayBeRefused(Change change) {
    return Json.isTrue(change.set().get("accepted"));
  }

  void photo(String hash) {
    owed.add("photo " + hash);
  }

  /** Runs a restore, which overwrites one machine's database. */
  void overwrite(Machine machine, Runnable restore) {
    Set<String> gone = heldBy(machine);
    machine.whileOff(restore);
    world.machines().forEach(other -> gone.removeAll(heldBy(other)));
    owed.removeAll(gone);
  }

  Set<String> missingAtTheServer() {
    Set<String> missing = new TreeSet<>(owed);
    missing.removeAll(heldBy(world.bureau.machine));
    return missing;
  }

  private Set<String> heldBy(Machine machine) {
    Set<String> held = new HashSet<>();
    log(machine).forEach(change -> held.addAll(of(change)));
    String photos =
        world.servers().stream().anyMatch(server -> server.machine.equals(machine))
            ? "SELECT hash FROM file WHERE received = size"
            : "SELECT hash FROM photo";
    held.addAll(machine.read(sql -> sql.list(photos, row -> "photo " + row.getString(1))));
    return held;
  }

  static List<Change> log(Machine machine) {
    return machine.read(
        sql -> sql.list("SELECT body FROM change", row -> Change.parse(row.getString(1))));
  }

  static boolean carriesPersonalDetails(Change change) {
    return change.set().has("name") || change.set().has("note");
  }

  private static List<String> of(Change change) {
    return carriesPersonalDetails(change)
        ? List.of(
            change.essence(),
            change.id() + " names " + change.set().get("name") + change.set().get("note"))
        : List.of(change.essence());
  }
}

package jp.genba.field.desktop;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.cli.Terminal;
import jp.genba.client.HttpLink;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceSender;
import jp.genba.record.FieldRecord;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.Fix;
import jp.genba.safety.Inspector;
import jp.genba.safety.Person;
import jp.genba.safety.Recall;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands with which an inspector goes out, comes back and calls for help. */
record SafetyCommands(Terminal terminal, DeviceFolder folder) {
  @Command(name = "out")
  void out(@Option(names = "--drill") boolean drill) {
    save(List.of(inspector(drill).goOut()));
    inspector(drill).wordDue().ifPresent(due -> terminal.say("desktop.out", due));
  }

  @Command(name = "back")
  void back(@Option(names = "--drill") boolean drill) {
    Inspector inspector = inspector(drill);
    save(inspector.comeBack(folder.get().now()));
    terminal.say(inspector.isOut() ? "desktop.back" : "desktop.not-out");
    if (inspector.isCalling()) {
      terminal.say("desktop.still-calling");
    }
  }

  @Command(name = "acknowledge")
  void acknowledge(@Option(names = "--drill") boolean drill) {
    Person person = folder.get().person();
    List<Recall> recalls =
        folder.get().read(records -> Recall.inForce(person.office(), records, drill));
    save(
        recalls.stream()
            .filter(recall -> !recall.isReadBy(person.name()))
            .map(recall -> recall.heard().draft(person.name(), Acknowledgements.READ))
            .toList());
    recalls.forEach(recall -> terminal.print(recall.headline()));
    terminal.say(recalls.isEmpty() ? "cli.nothing-found" : "desktop.acknowledged");
  }

  /**
   * Saves first, then tries once to send. It succeeds if the call is saved, and says whether it
   * arrived.
   */
  @Command(name = "sos")
  void sos(
      @Option(names = "--cancel") boolean cancel,
      @Option(names = "--place", paramLabel = "TEXT") @Nullable String place,
      @Option(names = "--note", paramLabel = "TEXT") @Nullable String note,
      @Option(names = "--drill") boolean drill,
      @Option(names = "--json") boolean json) {
    Inspector inspector = inspector(drill);
    if (cancel && !inspector.isCalling()) {
      throw new Refusal("desktop.not-calling");
    }
    Draft call = inspector.callForHelp(inspector.fix());
    call.given().asMap().putAll(Json.of("place", place, "note", note).asMap());
    List<FieldRecord> saved = save(cancel ? inspector.endCalls() : List.of(call));
    Device device = folder.get();
    // Both servers are tried at once, so that a dead one does not keep the call from the other.
    device.servers().parallelStream()
        .flatMap(SafetyCommands::sendCalls)
        .toList()
        .forEach(terminal::say);
    boolean arrived =
        device
            .database()
            .read(
                transaction ->
                    saved.stream()
                        .allMatch(record -> transaction.outbox().hasArrived(record.id())));
    if (json) {
      terminal.print(Json.of("id", saved.get(0).id(), "arrived", arrived));
    }
    if (cancel) {
      terminal.say(arrived ? "desktop.cancelled" : "outing.cancel-unsent");
      return;
    }
    boolean atTheHall =
        arrived
            && !device
                .database()
                .read(transaction -> transaction.outbox().awaitsTheHall(saved.get(0).id()));
    terminal.say(
        Text.of(
                atTheHall
                    ? "outing.help-arrived"
                    : arrived ? "outing.help-at-the-bureau" : "outing.help-unsent")
            .drilled(drill));
    if (!atTheHall) {
      Fix fix = inspector.fix();
      terminal.say(
          "desktop.ring",
          Stream.of(inspector.rules().phone(), drill ? "" : "119")
              .filter(number -> !number.isEmpty())
              .toList());
      terminal.say(
          Text.of(
                  "outing.radio",
                  device.office().name(),
                  device.inspector(),
                  Text.of(
                      "text.pair",
                      requireNonNullElse(place, ""),
                      fix != null ? fix.shown() : place != null ? "" : Text.of("outing.say-where")))
              .drilled(drill));
    }
  }

  private Inspector inspector(boolean drill) {
    Person person = folder.get().person();
    Instant now = folder.get().now();
    return folder.get().read(records -> Inspector.of(person, records, now, drill));
  }

  private List<FieldRecord> save(List<Draft> drafts) {
    return folder
        .get()
        .write(recorder -> drafts.stream().map(draft -> recorder.save(draft).record()).toList());
  }

  /** Gives the reason if they could not be sent. */
  private static Stream<Text> sendCalls(DeviceSender server) {
    try (HttpLink link = server.link(null)) {
      new SyncClient(server, link, RetryTimer.REAL).sendCallsForHelp();
      return Stream.empty();
    } catch (Refusal notSent) {
      return Stream.of(notSent.text());
    }
  }
}

package jp.genba.field.store;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.change.Ledger;
import jp.genba.safety.Person;
import jp.genba.task.Tasks;

/**
 * Tells headquarters which tasks and recalls have reached this device. What is owed follows from
 * the records, so a crash can delay a receipt but not lose it.
 */
final class Receipts {
  private Receipts() {}

  static void write(Device device) {
    Person person = device.person();
    Instant now = device.now();
    if (!device.read(ledger -> owed(person, ledger, now)).isEmpty()) {
      device.write(
          recorder -> {
            owed(person, recorder.ledger(), now).forEach(recorder::save);
            return true;
          });
    }
  }

  private static List<Draft> owed(Person person, Ledger ledger, Instant now) {
    return Stream.of(false, true)
        .flatMap(
            drill -> new Tasks(person.office(), ledger, now, drill).receiptsOwedBy(person).stream())
        .collect(toList());
  }
}

package jp.genba.field.app;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.List;
import jp.genba.field.store.Device;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.safety.Inspector;
import jp.genba.safety.Person;
import jp.genba.web.dispatch.SafetyViews;

/** Notes where this device is, only while its user is out or calling for help. */
public record Tracking(Device device) {
  /** The device's user, in real life and also in a drill while the app is in drill mode. */
  List<Inspector> inspectors() {
    if (!device.isSetUp()) {
      return List.of();
    }
    Person person = device.person();
    Instant now = device.now();
    return SafetyViews.watched(Preferences.of(device).drill()).stream()
        .map(drill -> device.read(records -> Inspector.of(person, records, now, drill)))
        .collect(toList());
  }

  /** Whether a host should keep the app syncing, and give it positions. */
  public boolean isOn() {
    return inspectors().stream().anyMatch(Inspector::isTracked);
  }

  /**
   * Keeps this position if one is due, and otherwise forgets it. A call for help that has yet to
   * arrive takes it along, since a call may travel alone, by QR code or over a bad link.
   */
  public void note(Position position, long accuracy) {
    Instant now = device.now();
    inspectors()
        .forEach(
            inspector ->
                inspector
                    .notePosition(position, accuracy, now)
                    .ifPresent(
                        draft ->
                            device.write(
                                (recorder, transaction) -> {
                                  FieldRecord noted = recorder.save(draft).record();
                                  inspector
                                      .locateCall(noted)
                                      .filter(
                                          edit ->
                                              !transaction
                                                  .outbox()
                                                  .hasArrived(requireNonNull(edit.id())))
                                      .ifPresent(recorder::save);
                                  return noted;
                                })));
  }
}

package jp.genba.field.app;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import jp.genba.client.LinkFailure;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceSender;
import jp.genba.field.store.Slot;
import jp.genba.text.Text;

/**
 * Syncs with each of the device's servers by itself, so that one out of reach never holds up the
 * other.
 */
final class AutoSync implements AutoCloseable {
  private final Device device;
  private final Map<Slot, ServerSync> servers = new EnumMap<>(Slot.class);

  /** Takes what to do, one at a time, whenever the records may have changed. */
  AutoSync(Device device, Runnable afterNews) {
    this.device = device;
    Object turn = new Object();
    Runnable inTurn =
        () -> {
          synchronized (turn) {
            afterNews.run();
          }
        };
    Semaphore fetching = new Semaphore(1);
    for (Slot slot : Slot.values()) {
      servers.put(slot, new ServerSync(new DeviceSender(device, slot), inTurn, fetching));
    }
  }

  void start() {
    servers.values().forEach(ServerSync::start);
  }

  ServerSync with(Slot slot) {
    return requireNonNull(servers.get(slot));
  }

  private List<ServerSync> known() {
    return device.servers().stream().map(server -> with(server.slot())).collect(toList());
  }

  /** Sends a call for help now, whatever the ordinary sync is sending or waiting for. */
  void hurry() {
    known().forEach(ServerSync::hurry);
  }

  void nudge() {
    servers.values().forEach(ServerSync::nudge);
  }

  /** Whether some server answered its last request. */
  boolean isOnline() {
    return servers.values().stream().anyMatch(ServerSync::isOnline);
  }

  /** Whether some server was last reached over mobile data. */
  boolean isMetered() {
    return servers.values().stream().anyMatch(ServerSync::isMetered);
  }

  /** Whether no server answers, and waiting will not help with one of them. */
  boolean isRefused() {
    return !isOnline() && servers.values().stream().anyMatch(ServerSync::isRefused);
  }

  /** Why no server answered, if none did. A refusal says more than a silence. */
  Optional<Text> trouble() {
    return servers.values().stream()
        .filter(server -> !isOnline() && server.trouble().isPresent())
        .max(comparing(ServerSync::isRefused))
        .flatMap(ServerSync::trouble);
  }

  /** Runs a sync with each server to its end. Throws only if none answers. */
  void attempt() {
    List<ServerSync> known = known();
    int failed = 0;
    for (ServerSync server : known) {
      try {
        server.attempt();
      } catch (LinkFailure failure) {
        if (++failed == known.size()) {
          throw failure;
        }
      }
    }
  }

  @Override
  public void close() {
    servers.values().forEach(ServerSync::close);
  }
}

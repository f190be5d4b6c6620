package jp.genba.client;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.net.SocketFactory;
import okhttp3.Dns;

/**
 * The networks over which the server may be reached. A phone routes over mobile data when its Wi-Fi
 * has no internet, and a server on that Wi-Fi then answers only the Wi-Fi's own sockets.
 */
public final class Networks {
  /** A way out of the device. Its name is the same for as long as it stays connected. */
  public record Network(String name, SocketFactory sockets, Dns dns) {}

  static final Network USUAL = new Network("usual", SocketFactory.getDefault(), Dns.SYSTEM);

  /** Those of this process, which every link uses. */
  public static final Networks OF_HOST = new Networks();

  private volatile Supplier<List<Network>> others = List::of;

  /** By a server's address. One may be on the Wi-Fi, and another beyond mobile data. */
  private final Map<String, String> lastWorking = new ConcurrentHashMap<>();

  private volatile BooleanSupplier usualIsMetered = () -> false;

  Networks() {}

  /** Takes the host's way to tell that the usual network is paid for by the byte. */
  public void meteredWhen(BooleanSupplier metered) {
    usualIsMetered = metered;
  }

  /** Whether the way that last led to the server is paid for by the byte. */
  boolean isMetered(String server) {
    return lastWorking.getOrDefault(server, USUAL.name()).equals(USUAL.name())
        && usualIsMetered.getAsBoolean();
  }

  /** Takes the host's way to list what is connected beside the usual network. */
  public void alsoTry(Supplier<List<Network>> connected) {
    others = connected;
  }

  /** The one that last worked comes first, so that a record does not wait for a dead end. */
  List<Network> inOrder(String server) {
    String first = lastWorking.getOrDefault(server, USUAL.name());
    List<Network> all = new ArrayList<>(List.of(USUAL));
    all.addAll(others.get());
    all.sort(Comparator.comparing(each -> !each.name().equals(first)));
    return all;
  }

  void worked(String server, Network network) {
    lastWorking.put(server, network.name());
  }
}

package jp.genba.android;

import android.net.ConnectivityManager;
import android.net.Network;
import android.net.NetworkCapabilities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jp.genba.client.Networks;

/** The Wi-Fi and wired networks that the phone has joined but does not route over. */
record LocalNetworks(ConnectivityManager manager) {
  @SuppressWarnings("deprecation") // The newer API answers by callback, too late for a sync job.
  List<Networks.Network> list() {
    List<Networks.Network> found = new ArrayList<>();
    for (Network each : manager.getAllNetworks()) {
      if (isLocal(each) && !each.equals(manager.getActiveNetwork())) {
        found.add(
            new Networks.Network(
                each.toString(),
                each.getSocketFactory(),
                host -> Arrays.asList(each.getAllByName(host))));
      }
    }
    return found;
  }

  private boolean isLocal(Network network) {
    NetworkCapabilities kind = manager.getNetworkCapabilities(network);
    return kind != null
        && (kind.hasTransport(NetworkCapabilities.TRANSPORT_WIFI)
            || kind.hasTransport(NetworkCapabilities.TRANSPORT_ETHERNET));
  }
}

package jp.genba.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.net.ConnectivityManager;
import android.net.Network;
import android.net.NetworkCapabilities;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import javax.net.SocketFactory;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowNetworkCapabilities;

/** Android routes over mobile data when a Wi-Fi has no internet, as a town hall's may not. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 34)
public class WifiTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aServerThatOnlyTheWifiReachesIsJoinedAndSyncedWith() throws Exception {
    Phone phone = new Phone();
    try (Headquarters headquarters = new Headquarters(folder.getRoot().toPath());
        Socket deaf = new Socket()) {
      joinWifi(phone.activity().getSystemService(ConnectivityManager.class), headquarters.port());
      // Nothing listens at the address in the code, so the usual route fails.
      deaf.bind(new InetSocketAddress(LOOPBACK, 0));
      String code = headquarters.inviteTo("https://127.0.0.1:" + deaf.getLocalPort());

      assertThat(Phone.text(phone.post("/enrol", "code=" + code))).isEmpty();
      phone.read("3.21");
      Genba.of(phone.activity()).app().syncNow();
      assertThat(headquarters.run("records", "--json")).containsOnlyOnce("\"level\":3.21");
    }
  }

  /** Every address on this Wi-Fi leads to the server. Mobile data stays the active network. */
  @SuppressWarnings("deprecation") // Robolectric numbers its networks by these types.
  private static void joinWifi(ConnectivityManager manager, int serverPort) {
    Network wifi =
        new Network(ConnectivityManager.TYPE_WIFI) {
          @Override
          public InetAddress[] getAllByName(String host) {
            return new InetAddress[] {LOOPBACK};
          }

          @Override
          public SocketFactory getSocketFactory() {
            return new SocketsToTheServer(serverPort);
          }
        };
    NetworkCapabilities capabilities = ShadowNetworkCapabilities.newInstance();
    shadowOf(capabilities).addTransportType(NetworkCapabilities.TRANSPORT_WIFI);
    shadowOf(manager).addNetwork(wifi, manager.getNetworkInfo(ConnectivityManager.TYPE_WIFI));
    shadowOf(manager).setNetworkCapabilities(wifi, capabilities);
    assertThat(manager.getActiveNetwork()).isNotNull().isNotEqualTo(wifi);
  }

  private static final class SocketsToTheServer extends SocketFactory {
    private final int serverPort;

    SocketsToTheServer(int serverPort) {
      this.serverPort = serverPort;
    }

    @Override
    public Socket createSocket() {
      return new Socket() {
        @Override
        public void connect(SocketAddress asked, int timeout) throws IOException {
          super.connect(new InetSocketAddress(LOOPBACK, serverPort), timeout);
        }
      };
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
      return new Socket(LOOPBACK, serverPort);
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort)
        throws IOException {
      return createSocket(host, port);
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
      return createSocket(host.getHostAddress(), port);
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort)
        throws IOException {
      return createSocket(host, port);
    }
  }
}

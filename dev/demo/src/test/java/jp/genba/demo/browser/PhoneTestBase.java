package jp.genba.demo.browser;

import java.nio.file.Path;
import java.util.List;
import jp.genba.field.desktop.LoopbackHost;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The inspector's app in Chromium, at a phone's size. */
abstract class PhoneTestBase {
  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  static final Office ISHIKARI = Hokkaido.office("01235");

  @TempDir Path folder;
  Device device;
  private LoopbackHost host;

  User launch() {
    device = Device.at(folder.resolve("phone"));
    host = new LoopbackHost(device, 0);
    return new User(CHROMIUM.phone()).opens(host.address());
  }

  User launchReady() {
    User user = launch();
    device.setUp(ISHIKARI, "巡視員A");
    return user.opens("/");
  }

  @AfterEach
  void quit() {
    CHROMIUM.closePages();
    if (host != null) {
      host.close();
      device.close();
    }
  }

  List<FieldRecord> held(RecordType type) {
    return device.read(records -> records.find(Query.of(type)));
  }
}

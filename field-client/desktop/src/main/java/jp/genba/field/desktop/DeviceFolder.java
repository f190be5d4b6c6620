package jp.genba.field.desktop;

import java.nio.file.Path;
import java.util.function.Supplier;
import jp.genba.cli.SqliteLibrary;
import jp.genba.cli.Terminal;
import jp.genba.field.store.Device;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The folder that {@code --data} names, and the device in it, opened when first needed. */
final class DeviceFolder implements Supplier<Device>, AutoCloseable {
  @Option(names = "--data", paramLabel = "DIR")
  private Path path = Path.of(System.getProperty("user.home"), ".genba", "field");

  private @Nullable Device device;

  private final Terminal terminal;
  private boolean clockChecked;

  DeviceFolder(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The device, which must be set up. Every command says so if it has lost the time. */
  @Override
  public Device get() {
    Device opened = open();
    if (!clockChecked && opened.checkClock()) {
      terminal.say("clock.guessed-about", opened.now());
      terminal.say("clock.how");
    }
    clockChecked = true;
    return opened;
  }

  /** Like {@link #get}, but prints no warning about the clock. */
  Device open() {
    if (device == null) {
      device = SqliteLibrary.opening(path, () -> Device.open(path));
    }
    return device;
  }

  /** The device, made if there is none. */
  Device create() {
    if (device == null) {
      device = SqliteLibrary.opening(path, () -> Device.at(path));
    }
    return device;
  }

  @Override
  public void close() {
    if (device != null) {
      device.close();
    }
  }
}

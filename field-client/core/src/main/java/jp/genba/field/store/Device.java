package jp.genba.field.store;

import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.Ledger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.importing.HeldKeys;
import jp.genba.importing.ImportTarget;
import jp.genba.importing.PreparedFile;
import jp.genba.office.Office;
import jp.genba.record.Words;
import jp.genba.safety.Person;
import jp.genba.store.Settings;
import jp.genba.store.SqliteFile;
import jp.genba.store.Staging;
import jp.genba.store.StepwiseStore;
import jp.genba.store.StorageFailure;
import jp.genba.store.Transactions;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;

/**
 * One device's data: a SQLite file that holds every record, photo and setting.
 *
 * <p>A save appends its change and updates the record in one transaction, and is on the disk when
 * it returns. Several programs may use the file at once.
 */
public final class Device implements ImportTarget, AutoCloseable {
  private static final String FILE = "field.db";

  private final Path folder;
  private final DeviceDatabase database;
  private final Clock clock;
  private final Random random;
  private final Ids ids;

  /** Takes a database that is already open, so that tests can make it fail. */
  public Device(Path folder, Transactions database, Clock clock, Random random) {
    this.folder = folder;
    this.database = new DeviceDatabase(database, clock);
    this.clock = clock;
    this.random = random;
    this.ids = new Ids(random);
    Schema.migrate(database);
  }

  /** Opens the folder, making it if need be. It cannot record until {@link #setUp}. */
  public static Device at(Path folder) {
    SqliteFile.createPrivateFolder(folder);
    return new Device(folder, new SqliteFile(file(folder)), Clock.systemUTC(), new SecureRandom());
  }

  /** Opens a device that is ready to record. */
  public static Device open(Path folder) {
    if (Files.exists(file(folder))) {
      Device device = at(folder);
      if (device.isSetUp()) {
        return device;
      }
      device.close();
    }
    throw new Refusal("device.not-set-up", folder);
  }

  public static Path file(Path folder) {
    return folder.resolve(FILE);
  }

  public Path folder() {
    return folder;
  }

  public boolean isSetUp() {
    return database.read(transaction -> transaction.settings().find("office").isPresent());
  }

  /** Says whose device this is. The inspector may change later; the office may not. */
  public void setUp(Office office, String inspector) {
    String name = Words.LINE.parse(new JsonPrimitive(inspector)).getAsString();
    if (name.isEmpty()) {
      throw new Refusal("device.needs-name");
    }
    database.writeWithoutResult(
        transaction -> {
          Settings settings = transaction.settings();
          if (!settings.find("office").isPresent()) {
            settings.set("office", office.id());
            settings.set("secret", Digests.token(random, 32));
          } else if (!transaction.office().equals(office)) {
            throw new Refusal("device.other-office", transaction.office().name(), office.name());
          }
          settings.set("inspector", name);
        });
  }

  @Override
  public Office office() {
    return database.read(DeviceTransaction::office);
  }

  public String inspector() {
    return database.read(transaction -> transaction.settings().text("inspector"));
  }

  /** The device in its dealings with its first server, which for most is the only one. */
  public DeviceSender server() {
    return new DeviceSender(this, Slot.FIRST);
  }

  /** The same for each of its servers. Before any enrolment it still has the first. */
  public List<DeviceSender> servers() {
    return database.read(DeviceTransaction::hasTwoServers)
        ? List.of(server(), new DeviceSender(this, Slot.SECOND))
        : List.of(server());
  }

  /** Whose device this is. */
  public Person person() {
    return new Person(office(), inspector());
  }

  @Override
  public Instant now() {
    return database.read(transaction -> transaction.clock().read().moment().now());
  }

  /**
   * Stores the latest time seen, and returns whether the device is guessing it. A clock that was
   * set back shows only against a time noted before, so a host calls this whenever the device is
   * used.
   */
  public boolean checkClock() {
    if (database.read(transaction -> transaction.clock().isWorthNoting())) {
      try {
        database.writeWithoutResult(transaction -> transaction.clock().readToSave());
      } catch (StorageFailure diskFull) {
        // Reading must work even if the time cannot be stored. The next save stores it, or reports
        // the failure.
      }
    }
    return database.read(DeviceTransaction::isTimeGuessed);
  }

  /**
   * Takes the inspector's word for the present time, and moves the records that were timed by a
   * guess. Returns how many it moved.
   */
  public int setTime(Instant time) {
    if (time.isBefore(DeviceClock.BEFORE_ANY_DEVICE)) {
      throw new Refusal("clock.too-early", time);
    }
    return database.write(
        transaction -> {
          Moment before = transaction.clock().read().moment();
          transaction.clock().setBy(time);
          return new GuessedTimes(transaction, recorder(transaction), before).correct();
        });
  }

  /** The machine's own clock, uncorrected. */
  public Clock clock() {
    return clock;
  }

  public Random random() {
    return random;
  }

  @Override
  public <T> T read(Function<Ledger, T> reader) {
    return database.read(reader::apply);
  }

  @Override
  public <T> T write(Function<Recorder, T> work) {
    return write((recorder, transaction) -> work.apply(recorder));
  }

  /** Like {@link #write(Function)}, for work that also touches the device's own tables. */
  public <T> T write(BiFunction<Recorder, DeviceTransaction, T> work) {
    return database.write(transaction -> work.apply(recorder(transaction), transaction));
  }

  private Recorder recorder(DeviceTransaction transaction) {
    Author author =
        new Author(transaction.settings().text("inspector"), transaction.office(), false);
    return new Recorder(transaction, author, ids, transaction.clock().readToSave());
  }

  @Override
  public Author author() {
    return new Author(inspector(), office(), false);
  }

  @Override
  public <T> T readWithKeys(BiFunction<Ledger, HeldKeys.Source, T> reader) {
    return database.read(transaction -> reader.apply(transaction, Staging.keysOf(transaction)));
  }

  @Override
  public void store(PreparedFile file) {
    new StepwiseStore<DeviceTransaction>(database::read, database::write)
        .store(file, new StepwiseStore.Derived<>() {}, transaction -> {});
  }

  /** For work on the device's own tables, such as its outbox and its settings. */
  public DeviceDatabase database() {
    return database;
  }

  public Status status() {
    return database.read(Status::of);
  }

  @Override
  public void close() {
    database.transactions().close();
  }
}

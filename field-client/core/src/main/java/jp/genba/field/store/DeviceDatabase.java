package jp.genba.field.store;

import java.time.Clock;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.genba.store.Transactions;

/** Runs work in transactions on a device's database. */
public record DeviceDatabase(Transactions transactions, Clock clock) {
  public <T> T read(Function<DeviceTransaction, T> reader) {
    return transactions.read(sql -> reader.apply(new DeviceTransaction(sql, clock)));
  }

  /** When this returns, the work is on the disk; when it throws, none of it is. */
  public <T> T write(Function<DeviceTransaction, T> work) {
    return transactions.write(sql -> work.apply(new DeviceTransaction(sql, clock)));
  }

  public void writeWithoutResult(Consumer<DeviceTransaction> work) {
    write(
        transaction -> {
          work.accept(transaction);
          return true;
        });
  }
}

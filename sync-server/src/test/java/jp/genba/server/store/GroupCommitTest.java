package jp.genba.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import jp.genba.server.testing.ServerTestBase;
import org.junit.jupiter.api.Test;

class GroupCommitTest extends ServerTestBase {
  private final List<FutureTask<String>> others = new ArrayList<>();
  private final List<ServerTransaction> transactions = new CopyOnWriteArrayList<>();

  private String note(ServerTransaction transaction, String name) {
    transactions.add(transaction);
    transaction.settings().set(name, transaction.settings().number(name) + 1);
    if (name.equals("faulty")) {
      throw new IllegalStateException(name);
    }
    return name;
  }

  /** Writes, while a writer of each name comes to wait behind this one. */
  private String writeAheadOf(String... names) {
    return serverDatabase()
        .writeInCompany(
            transaction -> {
              if (others.isEmpty()) {
                Stream.of(names).forEach(this::queue);
              }
              return note(transaction, "first");
            });
  }

  private void queue(String name) {
    FutureTask<String> task =
        new FutureTask<>(
            () -> {
              String result =
                  serverDatabase().writeInCompany(transaction -> note(transaction, name));
              assertThat(timesWritten(name)).as("committed when it returns").isOne();
              return result;
            });
    others.add(task);
    Thread thread = new Thread(task);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
  }

  private long timesWritten(String name) {
    return serverDatabase().read(transaction -> transaction.settings().number(name));
  }

  @Test
  void thoseWhoWaitShareOneTransactionAndEachGetsItsOwnResult() throws Exception {
    assertThat(writeAheadOf("second", "third")).isEqualTo("first");
    assertThat(List.of(others.get(0).get(), others.get(1).get()))
        .containsExactly("second", "third");
    assertThat(transactions).hasSize(3).containsOnly(transactions.get(0));
  }

  @Test
  void oneWritersFaultUndoesOnlyItsOwnWork() throws Exception {
    assertThat(writeAheadOf("second", "faulty", "last")).isEqualTo("first");
    assertThatThrownBy(others.get(1)::get)
        .isInstanceOf(ExecutionException.class)
        .hasRootCauseMessage("faulty");
    assertThat(List.of(others.get(0).get(), others.get(2).get())).containsExactly("second", "last");
    assertThat(Stream.of("first", "second", "faulty", "last").map(this::timesWritten))
        .containsExactly(1L, 1L, 0L, 1L);
  }
}

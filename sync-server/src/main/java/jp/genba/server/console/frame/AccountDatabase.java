package jp.genba.server.console.frame;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.genba.change.Author;
import jp.genba.change.Recorder;
import jp.genba.change.Replica;
import jp.genba.server.access.Account;
import jp.genba.server.access.Audit;
import jp.genba.server.store.Reach;
import jp.genba.server.store.ServerTransaction;
import jp.genba.web.http.Reply;

/**
 * The server's database as one account may use it: within its reach, and with each write audited.
 */
public record AccountDatabase(ConsoleContext context) {
  public <T> T read(Function<ServerTransaction, T> reader) {
    return context.wholeDatabase().read(transaction -> reader.apply(transaction.within(reach())));
  }

  /**
   * Does the work and writes its line of the audit log, both or neither. The work gives the detail.
   */
  public String write(Audit.Action action, BiFunction<ServerTransaction, Recorder, String> work) {
    Author author = context.author();
    return context
        .wholeDatabase()
        .write(
            whole -> {
              ServerTransaction transaction = whole.within(reach());
              String detail = work.apply(transaction, transaction.recorder(author));
              new Audit(transaction).add(context.account().name(), action, detail);
              return detail;
            });
  }

  /** Keeps or drops unsaved work or a choice of view, which the audit log has no line for. */
  public void writeDraft(Consumer<ServerTransaction> work) {
    context.wholeDatabase().writeWithoutResult(whole -> work.accept(whole.within(reach())));
  }

  /** The records as this author works on them, with a line of the audit log for each save. */
  public Replica replica(Author author, Audit.Action action, String detail) {
    return context
        .wholeDatabase()
        .as(
            author,
            reach(),
            transaction -> new Audit(transaction).add(context.account().name(), action, detail));
  }

  /** A file for the user, once the audit log has it. */
  public Reply export(String name, String contentType, byte[] bytes) {
    write(Audit.Action.EXPORTED, (transaction, recorder) -> name);
    return Reply.download(name, contentType, bytes);
  }

  Reach reach() {
    Account account = context.account();
    return account.reachesEverything()
        ? Reach.EVERYTHING
        : new Reach(account.office(), context.access().seesPersonal());
  }
}

package jp.genba.server.access;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Text;

/** Who signed in, decided, exported or saw personal details, and when. Nothing is ever removed. */
public record Audit(ServerTransaction transaction) {
  public enum Action {
    SIGN_IN,
    SIGN_IN_FAILED,
    SAW_PERSONAL,
    EXPORTED,
    SAVED,
    IMPORTED,
    REVIEWED,
    ORDERED,
    SUBMITTED,
    ACCOUNT,
    DEVICE,
    INCIDENT,
    PLAN,
    MAP;

    public Text label() {
      return Text.of("audit." + name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
  }

  /** The detail is a record's id or a few plain words, and never a personal detail. */
  public record Line(long n, Instant at, String account, Action action, String detail) {}

  public void add(String account, Action action, String detail) {
    transaction
        .handle()
        .execute(
            "INSERT INTO audit (n, at, account, action, detail) SELECT coalesce(max(n), 0) + 1, ?, ?, ?, ? FROM audit",
            transaction.now().toEpochMilli(),
            account,
            action.name(),
            detail);
  }

  /** Up to the given number of lines before that line, the latest first. */
  public List<Line> before(long n, int most) {
    return transaction
        .handle()
        .select(
            "SELECT n, at, account, action, detail FROM audit WHERE n < ? ORDER BY n DESC LIMIT ?",
            n,
            most)
        .map(
            (row, context) ->
                new Line(
                    row.getLong(1),
                    Instant.ofEpochMilli(row.getLong(2)),
                    row.getString(3),
                    Action.valueOf(row.getString(4)),
                    row.getString(5)))
        .list();
  }
}

package jp.genba.server.access;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Digests;
import jp.genba.text.Spelling;

/** Who is signed in. Tokens are stored as hashes, in the database that all servers share. */
public record Sessions(ServerDatabase database) {
  public static final Duration LIFE = Duration.ofHours(24);

  /**
   * The limit for one address, whatever names are tried. The window is short, since a whole town
   * hall may share the address.
   */
  private static final int MOST_IN_A_MINUTE = 20;

  /** Hashing is slow on purpose, and a flood of attempts must leave processors for sync. */
  private static final Semaphore HASHING =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

  /** Signs in from a browser that is not known. */
  public String signIn(String name, String password, String caller) {
    return signIn(name, password, caller, "");
  }

  /**
   * Returns the token of a new session. The same refusal serves a wrong name and a wrong password.
   *
   * @param browser the cookie of {@link KnownBrowsers}; empty if there is none
   */
  public String signIn(String name, String password, String caller, String browser) {
    List<FailedAttempts.Limit> limits = limits(name, caller, browser);
    Optional<Account> account =
        database
            .read(transaction -> new Accounts(transaction).find(name))
            .filter(found -> !found.disabled());
    if (!isPassword(password, account, limits)) {
      database.writeWithoutResult(
          transaction -> {
            FailedAttempts.failed(limits, transaction);
            // What was typed for an unknown name may be a password.
            new Audit(transaction)
                .add(account.map(Account::name).orElse("?"), Audit.Action.SIGN_IN_FAILED, caller);
          });
      throw new Denied(401, "access.wrong-password");
    }
    return begin(account.orElseThrow(), caller, limits);
  }

  /**
   * Failures are never counted by the name alone, or a stranger anywhere could lock its owner out.
   */
  private List<FailedAttempts.Limit> limits(String name, String caller, String browser) {
    String place =
        database
            .read(transaction -> new KnownBrowsers(transaction).find(browser))
            .map(known -> "browser " + Digests.sha256(known.name()))
            .orElseGet(() -> FailedAttempts.network(caller));
    return List.of(
        new FailedAttempts.Limit("sign-in " + place + " " + Spelling.narrow(name)),
        new FailedAttempts.Limit("any sign-in " + place, MOST_IN_A_MINUTE, Duration.ofMinutes(1)));
  }

  private boolean isPassword(
      String password, Optional<Account> account, List<FailedAttempts.Limit> limits) {
    FailedAttempts attempts = new FailedAttempts(database);
    attempts.check(limits);
    String hash =
        account
            .flatMap(
                found ->
                    database.read(transaction -> new Accounts(transaction).passwordHash(found)))
            .orElse(null);
    HASHING.acquireUninterruptibly();
    try {
      // Those ahead in the queue may have used the attempts up.
      attempts.check(limits);
      return Passwords.matches(password, hash);
    } finally {
      HASHING.release();
    }
  }

  /** The key of a link that signs this account in. Only the demo makes one. */
  public String link(Account account) {
    return database.write(transaction -> store(transaction, account, true));
  }

  public String signInByLink(String key, String caller) {
    return begin(
        find(key, true).orElseThrow(() -> new Denied(401, "access.signed-out")), caller, List.of());
  }

  private String begin(Account account, String caller, List<FailedAttempts.Limit> limits) {
    return database.write(
        transaction -> {
          FailedAttempts.check(limits, transaction);
          new Audit(transaction).add(account.name(), Audit.Action.SIGN_IN, caller);
          return store(transaction, account, false);
        });
  }

  private static String store(ServerTransaction transaction, Account account, boolean isLink) {
    String token = transaction.token(24);
    transaction
        .handle()
        .execute("DELETE FROM session WHERE expires_at <= ?", transaction.now().toEpochMilli());
    transaction
        .handle()
        .execute(
            "INSERT INTO session (token_hash, account, expires_at, is_link) VALUES (?, ?, ?, ?)",
            Digests.sha256(token),
            account.name(),
            transaction.now().plus(LIFE).toEpochMilli(),
            isLink ? 1 : 0);
    return token;
  }

  public Optional<Account> find(String token) {
    return find(token, false);
  }

  private Optional<Account> find(String token, boolean isLink) {
    return database.read(
        transaction ->
            transaction
                .handle()
                .select(
                    "SELECT account FROM session WHERE token_hash = ? AND expires_at > ? AND is_link = ?",
                    Digests.sha256(token),
                    transaction.now().toEpochMilli(),
                    isLink ? 1 : 0)
                .mapTo(String.class)
                .findOne()
                .flatMap(new Accounts(transaction)::find)
                .filter(account -> !account.disabled()));
  }

  public void signOut(String token) {
    database.writeWithoutResult(
        transaction ->
            transaction
                .handle()
                .execute("DELETE FROM session WHERE token_hash = ?", Digests.sha256(token)));
  }

  /** What a browser keeps, to show that it has signed in to this account before. */
  public String browserCookie(String name) {
    return database.read(transaction -> new KnownBrowsers(transaction).cookieFor(name));
  }
}

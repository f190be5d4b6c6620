package jp.genba.server.access;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.text.Digests;
import jp.genba.text.Spelling;

/** Who is signed in. Tokens are stored as hashes, in the database that all servers share. */
public record Sessions(Installation installation) {
  public static final Duration LIFE = Duration.ofHours(24);

  /** Under any names. The window is short, since a whole town hall may share the address. */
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
    List<Attempts.Limit> limits = limits(name, caller, browser);
    Optional<Account> account =
        installation
            .look(ledger -> new Accounts(ledger).find(name))
            .filter(found -> !found.disabled());
    if (!isPassword(password, account, limits)) {
      installation.update(
          ledger -> {
            Attempts.failed(limits, ledger);
            // What was typed for an unknown name may be a password.
            new Audit(ledger)
                .add(account.map(Account::name).orElse("?"), Audit.Action.SIGN_IN_FAILED, caller);
          });
      throw new Denied(401, "access.wrong-password");
    }
    return begin(account.orElseThrow(), caller, limits);
  }

  /** Never by the name alone, or a stranger anywhere could lock its owner out. */
  private List<Attempts.Limit> limits(String name, String caller, String browser) {
    String place =
        installation
            .look(ledger -> new KnownBrowsers(ledger).find(browser))
            .map(known -> "browser " + Digests.sha256(known.name()))
            .orElseGet(() -> Attempts.network(caller));
    return List.of(
        new Attempts.Limit("sign-in " + place + " " + Spelling.narrow(name)),
        new Attempts.Limit("any sign-in " + place, MOST_IN_A_MINUTE, Duration.ofMinutes(1)));
  }

  private boolean isPassword(
      String password, Optional<Account> account, List<Attempts.Limit> limits) {
    Attempts attempts = new Attempts(installation);
    attempts.check(limits);
    String hash =
        account
            .flatMap(found -> installation.look(ledger -> new Accounts(ledger).passwordHash(found)))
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
    return installation.transact(ledger -> store(ledger, account, true));
  }

  public String signInByLink(String key, String caller) {
    return begin(
        find(key, true).orElseThrow(() -> new Denied(401, "access.signed-out")), caller, List.of());
  }

  private String begin(Account account, String caller, List<Attempts.Limit> limits) {
    return installation.transact(
        ledger -> {
          Attempts.check(limits, ledger);
          new Audit(ledger).add(account.name(), Audit.Action.SIGN_IN, caller);
          return store(ledger, account, false);
        });
  }

  private static String store(ServerLedger ledger, Account account, boolean isLink) {
    String token = ledger.token(24);
    ledger
        .handle()
        .execute("DELETE FROM session WHERE expires_at <= ?", ledger.now().toEpochMilli());
    ledger
        .handle()
        .execute(
            "INSERT INTO session (token_hash, account, expires_at, is_link) VALUES (?, ?, ?, ?)",
            Digests.sha256(token),
            account.name(),
            ledger.now().plus(LIFE).toEpochMilli(),
            isLink ? 1 : 0);
    return token;
  }

  public Optional<Account> find(String token) {
    return find(token, false);
  }

  private Optional<Account> find(String token, boolean isLink) {
    return installation.look(
        ledger ->
            ledger
                .handle()
                .select(
                    "SELECT account FROM session WHERE token_hash = ? AND expires_at > ? AND is_link = ?",
                    Digests.sha256(token),
                    ledger.now().toEpochMilli(),
                    isLink ? 1 : 0)
                .mapTo(String.class)
                .findOne()
                .flatMap(new Accounts(ledger)::find)
                .filter(account -> !account.disabled()));
  }

  public void signOut(String token) {
    installation.update(
        ledger ->
            ledger
                .handle()
                .execute("DELETE FROM session WHERE token_hash = ?", Digests.sha256(token)));
  }
}

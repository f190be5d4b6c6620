package jp.genba.server.access;

import java.time.Duration;
import java.util.Optional;
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.text.Digests;
import jp.genba.text.Spelling;

/** Who is signed in. Tokens are stored as hashes, in the database that all servers share. */
public record Sessions(Installation installation) {
  public static final Duration LIFE = Duration.ofHours(24);

  /**
   * Returns the token of a new session. The same refusal serves a wrong name and a wrong password.
   */
  public String signIn(String name, String password, String caller) {
    Attempts attempts = new Attempts(installation);
    // By name and address together, so that neither a stranger nor a colleague locks anyone out.
    String source = "sign-in " + caller + " " + Spelling.narrow(name);
    attempts.check(source);
    Optional<Account> account =
        installation
            .look(ledger -> new Accounts(ledger).find(name))
            .filter(found -> !found.disabled());
    String hash =
        account
            .flatMap(found -> installation.look(ledger -> new Accounts(ledger).passwordHash(found)))
            .orElse(null);
    if (!Passwords.matches(password, hash)) {
      attempts.failed(source);
      // What was typed for an unknown name may be a password.
      installation.update(
          ledger ->
              new Audit(ledger)
                  .add(
                      account.map(Account::name).orElse("?"), Audit.Action.SIGN_IN_FAILED, caller));
      throw new Denied(401, "access.wrong-password");
    }
    return begin(account.orElseThrow(), caller);
  }

  /** The key of a link that signs this account in. Only the demo makes one. */
  public String link(Account account) {
    return installation.transact(ledger -> store(ledger, account, true));
  }

  public String signInByLink(String key, String caller) {
    return begin(find(key, true).orElseThrow(() -> new Denied(401, "access.signed-out")), caller);
  }

  private String begin(Account account, String caller) {
    return installation.transact(
        ledger -> {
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

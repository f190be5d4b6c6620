package jp.genba.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Digests;

/**
 * Tells a browser that has signed in before from a stranger at the same address, by a signed
 * cookie. The cookie signs nobody in. It only has the browser's failures counted apart from its
 * address's.
 */
public record KnownBrowsers(ServerTransaction transaction) {
  /** The longest that browsers keep a cookie. */
  public static final Duration LIFE = Duration.ofDays(400);

  /** The cookie for a browser in which this account has just signed in. */
  public String cookieFor(String name) {
    Accounts accounts = new Accounts(transaction);
    Account account = accounts.named(name);
    // With the password's hash in it, a new password forgets every browser.
    String signed = "browser:" + account.name() + ":" + accounts.passwordHash(account).orElse("");
    return label(account) + "." + transaction.sign(signed);
  }

  /** The account that a cookie was made for, if it is still good. */
  Optional<Account> find(String cookie) {
    if (cookie.isEmpty()) {
      return Optional.empty();
    }
    return new Accounts(transaction)
        .all().stream()
            .filter(account -> !account.disabled() && cookie.startsWith(label(account) + "."))
            .filter(
                account ->
                    MessageDigest.isEqual(
                        cookie.getBytes(UTF_8), cookieFor(account.name()).getBytes(UTF_8)))
            .findFirst();
  }

  private static String label(Account account) {
    return Digests.sha256(account.name()).substring(0, 16);
  }
}

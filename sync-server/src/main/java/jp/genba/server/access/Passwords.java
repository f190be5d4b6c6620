package jp.genba.server.access;

import static java.util.stream.Collectors.joining;

import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.stream.Stream;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;
import org.jspecify.annotations.Nullable;

/** Slow password hashes: bcrypt, over a SHA-256 so that a long Japanese phrase is not cut short. */
public final class Passwords {
  public static final int SHORTEST = 12;

  private static final int COST = 11;
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final String LETTERS = "abcdefghjkmnpqrstuvwxyz23456789";

  private Passwords() {}

  /** A password that can be read out over the phone. */
  public static String generate() {
    return Stream.generate(
            () ->
                RANDOM
                    .ints(5, 0, LETTERS.length())
                    .mapToObj(at -> LETTERS.substring(at, at + 1))
                    .collect(joining()))
        .limit(4)
        .collect(joining("-"));
  }

  public static String hash(String password) {
    if (password.codePointCount(0, password.length()) < SHORTEST) {
      throw new Refusal("access.short-password", SHORTEST);
    }
    byte[] salt = new byte[16];
    RANDOM.nextBytes(salt);
    return OpenBSDBCrypt.generate(digest(password), salt, COST);
  }

  /** With no hash it takes just as long, so that the time does not tell which names exist. */
  static boolean matches(String password, @Nullable String hash) {
    if (password.isEmpty()) {
      // No account has this password, so the quick answer tells nothing.
      return false;
    }
    if (hash == null) {
      hash(generate());
      return false;
    }
    return OpenBSDBCrypt.checkPassword(hash, digest(password));
  }

  private static char[] digest(String password) {
    return Digests.sha256(Normalizer.normalize(password, Normalizer.Form.NFKC)).toCharArray();
  }
}

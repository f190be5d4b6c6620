package jp.genba.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;

/**
 * An exchange as a sealed file, which any colleague can carry and none can read or alter.
 *
 * <p>The bytes are {@code GENBA1}, {@code Q} for a request or {@code A} for an answer, the device's
 * id in 16 characters, a 12-byte nonce, and the compressed message under AES-256-GCM, with all that
 * precedes the nonce as associated data.
 */
public record CourierFile(boolean isAnswer, String device, ByteBuffer sealed) {
  private static final String MAGIC = "GENBA1";
  private static final int HEADER = MAGIC.length() + 1 + 16;
  private static final int NONCE = 12;
  private static final int TAG = 16;
  private static final SecureRandom RANDOM = new SecureRandom();

  public static byte[] seal(boolean isAnswer, String device, String key, JsonObject message) {
    byte[] header = header(isAnswer, device);
    byte[] nonce = new byte[NONCE];
    RANDOM.nextBytes(nonce);
    try {
      byte[] body = cipher(Cipher.ENCRYPT_MODE, key, header, nonce).doFinal(Wire.compress(message));
      return ByteBuffer.allocate(HEADER + NONCE + body.length)
          .put(header)
          .put(nonce)
          .put(body)
          .array();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Reads the outside of a file, which says whose key opens it. */
  public static CourierFile parse(byte[] bytes) {
    String header =
        bytes.length < HEADER + NONCE + TAG
            ? ""
            : new String(bytes, 0, HEADER, StandardCharsets.ISO_8859_1);
    if (!header.matches(MAGIC + "[QA][0-9a-f]{16}")) {
      throw new Refusal("sync.not-courier");
    }
    return new CourierFile(
        header.charAt(MAGIC.length()) == 'A',
        header.substring(MAGIC.length() + 1),
        ByteBuffer.wrap(bytes, HEADER, bytes.length - HEADER));
  }

  public JsonObject open(String key) {
    ByteBuffer rest = sealed.duplicate();
    byte[] nonce = new byte[NONCE];
    byte[] body = new byte[rest.remaining() - NONCE];
    rest.get(nonce).get(body);
    try {
      return Wire.read(
          cipher(Cipher.DECRYPT_MODE, key, header(isAnswer, device), nonce).doFinal(body), true);
    } catch (GeneralSecurityException e) {
      throw new Refusal("sync.courier-altered");
    }
  }

  private static byte[] header(boolean isAnswer, String device) {
    return (MAGIC + (isAnswer ? "A" : "Q") + device).getBytes(UTF_8);
  }

  private static Cipher cipher(int mode, String key, byte[] header, byte[] nonce)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(
        mode,
        new SecretKeySpec(Digests.hmac(key.getBytes(UTF_8), "courier"), "AES"),
        new GCMParameterSpec(TAG * 8, nonce));
    cipher.updateAAD(header);
    return cipher;
  }
}

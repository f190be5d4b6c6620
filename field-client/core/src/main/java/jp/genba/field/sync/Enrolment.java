package jp.genba.field.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceTransaction;
import jp.genba.field.store.EarlierData;
import jp.genba.store.Settings;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A device's membership of a server. Records made before it are kept, and so are those made under
 * an earlier enrolment with the same installation, restored or not. Joining another installation
 * asks first.
 */
public final class Enrolment {
  private Enrolment() {}

  /** Joins the server that the code names. It is safe to repeat if the answer was lost. */
  public static void enrol(Device device, EnrolmentCode code) {
    enrol(device, code, Optional.empty());
  }

  /**
   * Like {@link #enrol(Device, EnrolmentCode)}, with the answer to {@link OtherInstallation}.
   *
   * @return where the earlier installation's data was set aside, if it was
   */
  public static Optional<Path> enrol(
      Device device, EnrolmentCode code, Optional<EarlierData.Bring> bring) {
    return enrol(
        device,
        code,
        bring,
        (token, request) -> {
          try (HttpLink link = new HttpLink(code.url(), token, code.fingerprint())) {
            return link.enrol(request);
          }
        });
  }

  /**
   * Joins by any carrier.
   *
   * @param server takes the device's new token and the request, and gives the answer
   */
  public static Optional<Path> enrol(
      Device device,
      EnrolmentCode code,
      Optional<EarlierData.Bring> bring,
      BiFunction<String, JsonObject, JsonObject> server) {
    if (!code.office().equals(device.office())) {
      throw new Refusal("device.code-for-other", code.office().name(), device.office().name());
    }
    String secret = device.database().read(transaction -> transaction.settings().text("secret"));
    String token =
        Digests.hex(Digests.hmac(secret.getBytes(UTF_8), code.secret())).substring(0, 40);
    JsonObject answer =
        server.apply(
            token,
            Json.of(
                "secret",
                code.secret(),
                "office",
                code.office().id(),
                "name",
                device.inspector(),
                "previous",
                device.database().read(transaction -> transaction.settings().text("device"))));
    return device
        .database()
        .write(
            transaction -> {
              Settings settings = transaction.settings();
              Optional<Path> aside =
                  isAnother(settings, code, answer)
                      ? leave(device, transaction, code, bring)
                      : Optional.empty();
              settings.set("url", code.url());
              settings.set("fingerprint", code.fingerprint());
              settings.set("token", token);
              settings.set("device", Json.requiredString(answer, "device"));
              settings.set("key", Json.requiredString(answer, "key"));
              transaction.outbox().retry();
              return aside;
            });
  }

  /**
   * Only the same installation can derive the key that it gave this device, since a backup keeps
   * the server's own key. A server of format 1 gives no such proof, and is known by its address.
   */
  private static boolean isAnother(Settings settings, EnrolmentCode code, JsonObject answer) {
    if (!settings.find("key").isPresent()) {
      return false;
    }
    String proof = Json.string(answer, "previous");
    if (proof != null) {
      return !proof.equals(Digests.sha256("previous:" + settings.text("key")));
    }
    return !code.fingerprint().equals(settings.text("fingerprint"))
        || (code.fingerprint().isEmpty() && !code.url().equals(settings.text("url")));
  }

  private static Optional<Path> leave(
      Device device,
      DeviceTransaction transaction,
      EnrolmentCode code,
      Optional<EarlierData.Bring> bring) {
    EarlierData earlier = new EarlierData(transaction);
    if (!bring.isPresent() && earlier.records() > 0) {
      throw new OtherInstallation(
          transaction.settings().text("url"), code.url(), earlier.records(), earlier.unsent());
    }
    return Optional.of(earlier.setAside(device.folder(), bring.orElse(EarlierData.Bring.NONE)));
  }

  public static boolean isEnrolled(Device device) {
    return device.database().read(transaction -> transaction.settings().find("token").isPresent());
  }

  /** The link to the device's server, or to the same server at another address. */
  public static HttpLink link(Device device, @Nullable String url) {
    return device
        .database()
        .read(
            transaction -> {
              Settings settings = enrolled(transaction);
              return new HttpLink(
                  requireNonNullElse(url, settings.text("url")),
                  settings.text("token"),
                  settings.text("fingerprint"));
            });
  }

  static Settings enrolled(DeviceTransaction transaction) {
    if (!transaction.settings().find("token").isPresent()) {
      throw new Refusal("device.not-enrolled");
    }
    return transaction.settings();
  }
}

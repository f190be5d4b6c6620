package jp.genba.field.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.util.function.BiFunction;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceLedger;
import jp.genba.store.Settings;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A device's membership of a server. Records made before it, or under an earlier one, are kept. */
public final class Enrolment {
  private Enrolment() {}

  /** Joins the server that the code names. It is safe to repeat if the answer was lost. */
  public static void enrol(Device device, EnrolmentCode code) {
    enrol(
        device,
        code,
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
  public static void enrol(
      Device device, EnrolmentCode code, BiFunction<String, JsonObject, JsonObject> server) {
    if (!code.office().equals(device.office())) {
      throw new Refusal("device.code-for-other", code.office().name(), device.office().name());
    }
    String secret = device.look(ledger -> ledger.settings().text("secret"));
    String token =
        Digests.hex(Digests.hmac(secret.getBytes(UTF_8), code.secret())).substring(0, 40);
    JsonObject answer =
        server.apply(
            token,
            Json.of(
                "secret", code.secret(), "office", code.office().id(), "name", device.inspector()));
    device.update(
        ledger -> {
          Settings settings = ledger.settings();
          settings.set("url", code.url());
          settings.set("fingerprint", code.fingerprint());
          settings.set("token", token);
          settings.set("device", Json.requiredString(answer, "device"));
          settings.set("key", Json.requiredString(answer, "key"));
          ledger.outbox().retry();
        });
  }

  public static boolean isEnrolled(Device device) {
    return device.look(ledger -> ledger.settings().find("token").isPresent());
  }

  /** The link to the device's server, or to the same server at another address. */
  public static HttpLink link(Device device, @Nullable String url) {
    return device.look(
        ledger -> {
          Settings settings = enrolled(ledger);
          return new HttpLink(
              requireNonNullElse(url, settings.text("url")),
              settings.text("token"),
              settings.text("fingerprint"));
        });
  }

  static Settings enrolled(DeviceLedger ledger) {
    if (!ledger.settings().find("token").isPresent()) {
      throw new Refusal("device.not-enrolled");
    }
    return ledger.settings();
  }
}

package jp.genba.field.sync;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import jp.genba.client.Membership;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceTransaction;
import jp.genba.field.store.EarlierData;
import jp.genba.field.store.Slot;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Joining a server. A device may have two: its town's own, and the bureau's above that. Records
 * made before it are kept, and so are those made under an earlier enrolment with the same
 * installation, restored or not. Joining another installation asks first.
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
    return enrol(device, code, bring, Membership.overHttp(code));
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
    String token = Membership.tokenFor(code, secret);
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
              Slot slot =
                  Stream.of(Slot.values())
                      .filter(each -> isSame(transaction.membership(each), code, answer))
                      .findFirst()
                      .orElse(null);
              Optional<Path> aside = Optional.empty();
              if (slot == null) {
                Slot partner = partner(transaction, answer);
                if (partner != null
                    && (areLinked(transaction.membership(partner), answer)
                        || bring.equals(Optional.of(EarlierData.Bring.BOTH)))) {
                  slot = partner.other();
                  transaction.replaceServer(slot);
                } else {
                  slot = Slot.FIRST;
                  aside = leave(device, transaction, code, bring, partner != null);
                }
              }
              transaction.membership(slot).join(code, token, answer);
              transaction.outbox().retry();
              return aside;
            });
  }

  /**
   * Only the same installation can derive the key that it gave this device, since a backup keeps
   * the server's own key. A server of format 1 gives no such proof, and is known by its address.
   */
  private static boolean isSame(Membership known, EnrolmentCode code, JsonObject answer) {
    if (known.text("key").isEmpty()) {
      return false;
    }
    if (!known.text("installation").isEmpty()) {
      return known.text("installation").equals(Json.string(answer, "installation"));
    }
    String proof = Json.string(answer, "previous");
    if (proof != null) {
      return proof.equals(Digests.sha256("previous:" + known.text("key")));
    }
    return code.fingerprint().equals(known.text("fingerprint"))
        && (!code.fingerprint().isEmpty() || code.url().equals(known.url()));
  }

  /**
   * The server that the new one could stand beside: a bureau's for a town's, and a town's for a
   * bureau's.
   */
  private static @Nullable Slot partner(DeviceTransaction transaction, JsonObject answer) {
    Office office = Hokkaido.find(requireNonNullElse(Json.string(answer, "server"), ""));
    return Stream.of(Slot.values())
        .filter(slot -> office != null && transaction.membership(slot).exists())
        .filter(
            slot ->
                (transaction.membership(slot).server() instanceof Municipality)
                    != (office instanceof Municipality))
        .findFirst()
        .orElse(null);
  }

  /**
   * Whether one syncs with the other. An enrolment of format 1 did not note its server's
   * installation.
   */
  private static boolean areLinked(Membership known, JsonObject answer) {
    String above = requireNonNullElse(Json.string(answer, "upstream"), "");
    return known.server() instanceof Municipality
        ? known.text("upstream").equals(Json.string(answer, "installation"))
        : !above.isEmpty()
            && (above.equals(known.text("installation")) || known.text("installation").isEmpty());
  }

  private static Optional<Path> leave(
      Device device,
      DeviceTransaction transaction,
      EnrolmentCode code,
      Optional<EarlierData.Bring> bring,
      boolean mayKeepBoth) {
    Membership first = transaction.membership(Slot.FIRST);
    if (first.text("key").isEmpty()) {
      return Optional.empty();
    }
    EarlierData earlier = new EarlierData(transaction);
    Optional<EarlierData.Bring> leaving = bring.filter(answer -> answer != EarlierData.Bring.BOTH);
    if (!leaving.isPresent() && (earlier.records() > 0 || mayKeepBoth)) {
      throw new OtherInstallation(
          first.url(), code.url(), earlier.records(), earlier.unsent(), mayKeepBoth);
    }
    return Optional.of(earlier.setAside(device.folder(), leaving.orElse(EarlierData.Bring.NONE)));
  }

  public static boolean isEnrolled(Device device) {
    return device.server().isEnrolled();
  }
}

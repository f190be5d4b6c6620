package jp.genba.server.access;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.Words;
import jp.genba.safety.Person;
import jp.genba.safety.Team;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.Where;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The enrolled devices and the invitations for new ones. Their secrets are stored as hashes. */
public record Devices(ServerTransaction transaction) {
  /** How long an enrolment code lasts unless told otherwise. */
  public static final Duration CODE_LIFE = Duration.ofHours(24);

  private static final Pattern TOKEN = Pattern.compile("[0-9a-f]{40,128}");
  private static final Duration HEARD_WITHIN = Duration.ofMinutes(1);

  /** With a device's id, names the setting that holds its edition of the advice. */
  private static final String ADVICE = "advice:";

  private static final String SELECT =
      "SELECT id, office, name, enrolled_at, heard_at, revoked_at,"
          + (" (SELECT value FROM setting WHERE setting.name = '" + ADVICE + "' || device.id)")
          + ", is_server FROM device";

  /** Returns the one-time secret of a new enrolment code. */
  public String invite(Office office, Duration life) {
    return invite(office, life, false);
  }

  /** The same, for a device or for an office's own server. */
  public String invite(Office office, Duration life, boolean server) {
    if (transaction.office() instanceof Municipality town && (server || !town.equals(office))) {
      throw new Refusal("access.town-only", town.name());
    }
    String secret = transaction.token(16);
    transaction
        .sql()
        .update(
            "INSERT INTO invitation (secret_hash, office, expires_at, is_server) VALUES (?, ?, ?, ?)",
            Digests.sha256(secret),
            office.id(),
            transaction.now().plus(life).toEpochMilli(),
            server);
    return secret;
  }

  /** Takes an invitation. The same token may ask again, in case the answer was lost. */
  public JsonObject enrol(String token, JsonObject request) {
    record Invitation(String office, long expiresAt, @Nullable String device, boolean isServer) {}
    String secretHash = Digests.sha256(Json.requiredString(request, "secret"));
    Invitation invitation =
        transaction
            .sql()
            .first(
                "SELECT office, expires_at, device, is_server FROM invitation WHERE secret_hash = ?",
                row ->
                    new Invitation(
                        row.getString(1), row.getLong(2), row.getString(3), row.getInt(4) != 0),
                secretHash)
            .filter(
                found ->
                    found.office().equals(Json.string(request, "office"))
                        && TOKEN.matcher(token).matches())
            .orElseThrow(() -> new Denied(401, "access.unknown-code"));
    if (invitation.isServer() != Json.isTrue(request.get("server"))) {
      throw new Refusal(
          invitation.isServer() ? "access.code-for-a-server" : "access.code-for-a-device");
    }
    Optional<EnrolledDevice> holder = byToken(token);
    if (invitation.device() != null || holder.isPresent()) {
      return holder
          .filter(device -> device.id().equals(invitation.device()) && device.revokedAt() == null)
          .map(device -> welcome(device.id(), request))
          .orElseThrow(() -> new Denied(401, "access.used-code"));
    }
    if (invitation.expiresAt() <= transaction.now().toEpochMilli()) {
      throw new Denied(401, "access.expired-code", Instant.ofEpochMilli(invitation.expiresAt()));
    }
    String id = transaction.token(8);
    String name =
        Words.LINE.parse(new JsonPrimitive(Json.requiredString(request, "name"))).getAsString();
    transaction
        .sql()
        .update(
            "INSERT INTO device (id, token_hash, office, name, enrolled_at, is_server) VALUES (?, ?, ?, ?, ?, ?)",
            id,
            Digests.sha256(token),
            invitation.office(),
            name,
            transaction.now().toEpochMilli(),
            invitation.isServer());
    transaction
        .sql()
        .update("UPDATE invitation SET device = ? WHERE secret_hash = ?", id, secretHash);
    return welcome(id, request);
  }

  /** A device that was enrolled before is given proof of whether this is the same installation. */
  private JsonObject welcome(String id, JsonObject request) {
    JsonObject answer =
        Json.of(
            "device",
            id,
            "key",
            courierKey(id),
            "server",
            transaction.office().id(),
            "installation",
            transaction.installation());
    if (transaction.upstream().exists()) {
      answer.addProperty("upstream", transaction.upstream().text("installation"));
    }
    String previous = Json.string(request, "previous");
    if (previous != null && !previous.isEmpty()) {
      answer.addProperty("previous", Digests.sha256("previous:" + courierKey(previous)));
    }
    return answer;
  }

  /** The key of a device's courier files. It is derived, so that it need not be stored. */
  public String courierKey(String id) {
    return transaction.sign("courier:" + id);
  }

  /** The device that holds this token, unless it is revoked. */
  public EnrolledDevice authenticate(String token) {
    return standing(byToken(token));
  }

  /** The device with this id, unless it is revoked. */
  public EnrolledDevice standing(String id) {
    return standing(transaction.sql().first(SELECT + " WHERE id = ?", Devices::device, id));
  }

  private static EnrolledDevice standing(Optional<EnrolledDevice> found) {
    EnrolledDevice device = found.orElseThrow(() -> new Denied(401, "access.unknown-device"));
    if (device.revokedAt() != null) {
      throw new Denied(401, "access.revoked-device");
    }
    return device;
  }

  private Optional<EnrolledDevice> byToken(String token) {
    return transaction
        .sql()
        .first(SELECT + " WHERE token_hash = ?", Devices::device, Digests.sha256(token));
  }

  /** Whether {@link #heard} has anything to write. */
  public static boolean isNews(EnrolledDevice device, Instant now) {
    return device.heardAt() == null
        || Duration.between(device.heardAt(), now).abs().compareTo(HEARD_WITHIN) > 0;
  }

  /** Notes that there is news of the device as of this time. */
  public void heard(EnrolledDevice device, Instant time) {
    if (isNews(device, time)) {
      transaction
          .sql()
          .defer("UPDATE device SET heard_at = ? WHERE id = ?", time.toEpochMilli(), device.id());
    }
  }

  /** By office, the servers below this one that are not revoked. Of two, the one last heard. */
  public Map<Office, EnrolledDevice> servers() {
    return list(new Where().and("is_server = 1 AND revoked_at IS NULL")).stream()
        .collect(
            toMap(
                EnrolledDevice::office,
                device -> device,
                BinaryOperator.maxBy(
                    comparing(device -> requireNonNullElse(device.heardAt(), Instant.EPOCH))),
                LinkedHashMap::new));
  }

  /** Notes which edition of the advice a device has, if that has changed. */
  public void noteAdvice(EnrolledDevice device, int edition) {
    if (edition != device.advice()) {
      transaction.settings().set(ADVICE + device.id(), edition);
    }
  }

  /** An office's inspectors, among them everyone whose device is not revoked. */
  public Team team(Office office, Instant now, boolean drill) {
    return Team.of(
        office,
        of(office).stream()
            .filter(device -> device.revokedAt() == null && !device.isServer())
            .map(
                device ->
                    new Team.Enrolled(new Person(device.office(), device.name()), device.heardAt()))
            .toList(),
        transaction,
        now,
        drill);
  }

  public List<EnrolledDevice> all() {
    return list(new Where());
  }

  /** Those of the office and of its municipalities. */
  public List<EnrolledDevice> of(Office office) {
    Set<String> offices = new HashSet<>(office.codes());
    offices.add(office.id());
    return list(new Where().in("office", offices));
  }

  private List<EnrolledDevice> list(Where where) {
    return transaction
        .sql()
        .list(
            SELECT + where + " ORDER BY office, enrolled_at, id", Devices::device, where.values());
  }

  /** Shuts a device out. What it has sent stays, and what it has not stays on the device. */
  public void revoke(String id) {
    int found =
        transaction
            .sql()
            .update(
                "UPDATE device SET revoked_at = coalesce(revoked_at, ?) WHERE id = ?",
                transaction.now().toEpochMilli(),
                id);
    if (found == 0) {
      throw new Refusal("access.no-such-device", Refusal.quote(id));
    }
  }

  private static EnrolledDevice device(ResultSet row) throws SQLException {
    String advice = row.getString(7);
    return new EnrolledDevice(
        row.getString(1),
        Hokkaido.office(row.getString(2)),
        row.getString(3),
        Instant.ofEpochMilli(row.getLong(4)),
        time(row, 5),
        time(row, 6),
        advice == null ? SyncRequest.FIRST_ADVICE : Integer.parseInt(advice),
        row.getInt(8) != 0);
  }

  private static @Nullable Instant time(ResultSet row, int column) throws SQLException {
    long millis = row.getLong(column);
    return row.wasNull() ? null : Instant.ofEpochMilli(millis);
  }
}

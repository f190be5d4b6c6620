package jp.genba.server.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Json;

/**
 * The server's mark on changes that a device holds but could not have written. After a restore, the
 * mark lets the device hand them back without being trusted to make them up.
 */
record Seals(ServerTransaction transaction) {
  private static final int LENGTH = 24;

  Change seal(Change change) {
    return change.sealed(of(change.sealed(null).withoutPersonal()));
  }

  /** What a right seal vouches for, which is never a detail that devices are not given. */
  Optional<Change> vouched(Change change) {
    String seal = change.seal();
    if (seal == null) {
      return Optional.empty();
    }
    Change bare = change.sealed(null).withoutPersonal();
    return Stream.of(bare, withNote(change))
        .filter(copy -> MessageDigest.isEqual(seal.getBytes(UTF_8), of(copy).getBytes(UTF_8)))
        .findFirst();
  }

  /** The copy that a server of format 1 handed out and sealed: it still had a casualty's note. */
  private static Change withNote(Change change) {
    JsonObject json = change.sealed(null).toJson().deepCopy();
    Json.strings(json, "personal").forEach(Json.requiredObject(json, "set")::remove);
    return new Change(json);
  }

  private String of(Change copy) {
    return transaction.sign("seal:" + Json.canonical(copy.toJson())).substring(0, LENGTH);
  }
}

package jp.genba.server.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jp.genba.change.Change;
import jp.genba.server.store.ServerTransaction;
import jp.genba.sync.SealList;
import jp.genba.text.Json;

/**
 * The server's mark on changes that a device holds but could not have written. After a restore, the
 * mark lets the device hand them back without being trusted to make them up. The marks of other
 * servers stay beside it, so a change can find its way back up through several.
 */
record Seals(ServerTransaction transaction) {
  private static final int LENGTH = 24;

  /** A copy with personal details gets a second mark, for when it is handed on without them. */
  Change seal(Change change) {
    Change plain = change.sealed(null);
    Change bare = plain.withoutPersonal();
    return SealList.adding(
        bare.set().equals(plain.set()) ? List.of(of(bare)) : List.of(of(bare), of(plain)), change);
  }

  /**
   * What a right seal vouches for, with the marks of other servers. For a device that is never a
   * detail which devices are not given.
   */
  Optional<Change> vouched(Change change, boolean fromAServer) {
    List<String> marks = SealList.of(change);
    if (marks.isEmpty()) {
      return Optional.empty();
    }
    Change plain = change.sealed(null);
    List<Change> copies =
        List.of(
            fromAServer ? plain : plain.withoutPersonal(),
            plain.withoutPersonal(),
            withNote(change));
    List<String> own = copies.stream().map(this::of).toList();
    return IntStream.range(0, copies.size())
        .filter(
            index ->
                marks.stream()
                    .anyMatch(
                        mark ->
                            MessageDigest.isEqual(
                                mark.getBytes(UTF_8), own.get(index).getBytes(UTF_8))))
        .mapToObj(
            index ->
                copies
                    .get(index)
                    .sealed(SealList.join(marks.stream().filter(mark -> !own.contains(mark)))))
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

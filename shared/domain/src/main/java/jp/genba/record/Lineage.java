package jp.genba.record;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.compatibility.Internal;
import jp.genba.office.Office;
import jp.genba.text.Json;

/**
 * Which of some decisions about one matter were made knowing of which others.
 *
 * <p>Where there are several servers, each decision names the one that it was {@code madeOn}, and
 * the latest decisions that it {@code follows}. Those that name no server date from when there was
 * only one, and follow each other in time.
 */
@Internal
public final class Lineage {
  private final Map<String, FieldRecord> byId = new HashMap<>();
  private final Map<String, Set<String>> pasts = new HashMap<>();

  public Lineage(Collection<FieldRecord> decisions) {
    decisions.forEach(decision -> byId.put(decision.id(), decision));
  }

  public static boolean isKnown(FieldRecord decision) {
    return decision.text("madeOn") != null;
  }

  /** Whether neither was made knowing of the other. */
  public boolean wereApart(FieldRecord one, FieldRecord other) {
    return (isKnown(one) || isKnown(other))
        && !one.id().equals(other.id())
        && !knew(one, other)
        && !knew(other, one);
  }

  private boolean knew(FieldRecord later, FieldRecord earlier) {
    if (!isKnown(later)) {
      return !isKnown(earlier) && Query.BY_TIME.compare(later, earlier) > 0;
    }
    Set<String> past = pasts.computeIfAbsent(later.id(), id -> pastOf(later));
    return past.contains(earlier.id())
        || (!isKnown(earlier)
            && past.stream()
                .map(byId::get)
                .anyMatch(each -> each != null && !isKnown(each) && knew(each, earlier)));
  }

  private Set<String> pastOf(FieldRecord decision) {
    Set<String> past = new HashSet<>();
    ArrayDeque<String> open = new ArrayDeque<>(decision.list("follows"));
    while (!open.isEmpty()) {
      String id = open.remove();
      FieldRecord followed = byId.get(id);
      if (past.add(id) && followed != null) {
        open.addAll(followed.list("follows"));
      }
    }
    return past;
  }

  /** The decisions that no other was made knowing of, the oldest first. */
  public List<FieldRecord> latest() {
    return byId.values().stream()
        .filter(
            one ->
                byId.values().stream()
                    .noneMatch(other -> !other.id().equals(one.id()) && knew(other, one)))
        .sorted(Query.BY_TIME)
        .collect(toList());
  }

  /** Those of the latest that were made apart from this one. */
  public List<FieldRecord> rivalsOf(FieldRecord decision) {
    return latest().stream().filter(other -> wereApart(decision, other)).collect(toList());
  }

  /** The fields by which a new decision follows all of these. */
  public JsonObject fieldsOfTheNext(Office server) {
    JsonObject fields = Json.of("madeOn", server.id());
    List<String> latest = latest().stream().map(FieldRecord::id).collect(toList());
    if (!latest.isEmpty()) {
      fields.add("follows", Json.array(latest));
    }
    return fields;
  }
}

package jp.genba.record;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.math.BigDecimal;
import java.util.Set;
import jp.genba.compatibility.Internal;
import jp.genba.text.Text;

/** One field of a record type. */
public record Field(String name, Kind kind, Set<Trait> traits) {
  /** What sets a field apart. */
  public enum Trait {
    REQUIRED,
    /** A personal detail, which reaches the server and no other device. */
    PERSONAL,
    /** Setting it stops the record from counting, so it loses to any concurrent edit. */
    CLOSING,
    /** Seldom filled in by hand, so a form keeps it one level down. */
    DETAIL
  }

  public static Field optional(String name, Kind kind, Trait... traits) {
    return new Field(name, kind, Set.of(traits));
  }

  public static Field required(String name, Kind kind) {
    return new Field(name, kind, Set.of(Trait.REQUIRED));
  }

  static Field detail(String name, Kind kind) {
    return optional(name, kind, Trait.DETAIL);
  }

  static Field personal(String name, Kind kind) {
    return optional(name, kind, Trait.PERSONAL);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Text label() {
    // One name may serve two scales, which then need a label each.
    Text own =
        kind instanceof Choice choice ? Text.of("field." + name + "." + choice.scale()) : null;
    return own != null && own.exists() ? own : Text.of("field." + name);
  }

  /** Whether this value says something worse than the record does. Absent says the least. */
  @Internal
  public boolean isGraver(JsonElement value, FieldRecord record) {
    Kind scale = kind.within(record.fields());
    BigDecimal rank = scale.rank(value);
    BigDecimal held = scale.rank(requireNonNullElse(record.fields().get(name), JsonNull.INSTANCE));
    return rank != null && (held == null || rank.compareTo(held) > 0);
  }
}

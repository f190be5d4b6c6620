package jp.genba.server.store;

import java.time.Instant;
import java.util.Collections;
import jp.genba.order.Order;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;

/** Which decisions are about the same matter, so that one should be made knowing of the other. */
public final class Rivals {
  private Rivals() {}

  public static boolean are(FieldRecord one, FieldRecord other) {
    if (!one.type().equals(other.type()) || one.drill() != other.drill()) {
      return false;
    }
    return switch (RecordType.parse(one.type())) {
      case ORDER ->
          one.municipality().equals(other.municipality())
              && Order.of(one).subject().equals(Order.of(other).subject());
      case PLAN -> one.text("office", "").equals(other.text("office"));
      case INCIDENT ->
          !Collections.disjoint(one.municipalities(), other.municipalities())
              && !endsBefore(one, other)
              && !endsBefore(other, one);
      default -> false;
    };
  }

  private static boolean endsBefore(FieldRecord one, FieldRecord other) {
    Instant until = one.time("until");
    return until != null && until.isBefore(other.at());
  }
}

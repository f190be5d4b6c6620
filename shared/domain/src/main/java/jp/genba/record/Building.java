package jp.genba.record;

import java.math.BigDecimal;
import jp.genba.compatibility.Internal;
import org.jspecify.annotations.Nullable;

/** A {@code building} record, by its fields. A figure that nobody has given is null, and not 0. */
@Internal
public record Building(FieldRecord record) {
  /** {@code dwelling}, {@code public} or {@code other}; empty in a form that is half filled in. */
  public String use() {
    return record.text("use", "");
  }

  public boolean isDwelling() {
    return use().equals("dwelling");
  }

  public @Nullable String grade() {
    return record.text("grade");
  }

  /** Any depth above the floor, 0 included, means {@code above-floor}. */
  public @Nullable String flooding() {
    return record.number("depthCm") != null ? "above-floor" : record.text("flooding");
  }

  /** The per cent of the floor area that is lost; 0 if none is given. */
  public BigDecimal floorLoss() {
    return record.number("floorLossPct", BigDecimal.ZERO);
  }

  /** The per cent of the value that is lost; 0 if none is given. */
  public BigDecimal economicLoss() {
    return record.number("economicLossPct", BigDecimal.ZERO);
  }

  public @Nullable Long households() {
    return whole("households");
  }

  public @Nullable Long persons() {
    return whole("persons");
  }

  public @Nullable Long valueYen() {
    return whole("valueYen");
  }

  public @Nullable Long lossYen() {
    return whole("lossYen");
  }

  /** Whether a 指定行政機関 or 指定公共機関 runs it. */
  public boolean isOfDesignatedBody() {
    return record.flag("designatedBody");
  }

  private @Nullable Long whole(String field) {
    BigDecimal number = record.number(field);
    return number == null ? null : number.longValue();
  }
}

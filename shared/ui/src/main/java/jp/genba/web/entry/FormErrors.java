package jp.genba.web.entry;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.Supplier;
import jp.genba.record.Field;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** Refusals as a form says them: by the labels on the screen, not by the names in a file. */
public final class FormErrors {
  private FormErrors() {}

  public static <T> T saying(RecordType type, Supplier<T> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      List<Text> reasons =
          refusal.reasons().stream().map(reason -> reworded(reason, type)).collect(toList());
      throw reasons.equals(refusal.reasons()) ? refusal : new Refusal(reasons);
    }
  }

  private static Text reworded(Text reason, RecordType type) {
    List<Object> arguments =
        reason.arguments().stream()
            .map(each -> each instanceof Text inner ? reworded(inner, type) : each)
            .collect(toList());
    String instead = "entry.instead." + reason.key();
    if (!Text.of(instead).exists()) {
      return new Text(reason.key(), arguments);
    }
    Field field = arguments.isEmpty() ? null : type.field(arguments.get(0).toString());
    if (field != null) {
      arguments.set(0, field.label());
    }
    return new Text(instead, arguments);
  }
}

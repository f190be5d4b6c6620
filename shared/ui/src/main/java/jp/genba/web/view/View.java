package jp.genba.web.view;

import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import jp.genba.text.Language;

/** A part of a page, not yet put into a language. Screens are put together from a few of these. */
@FunctionalInterface
public interface View {
  View NONE = out -> {};

  void write(Out out);

  /** These views, one after the other. */
  static View of(List<? extends View> views) {
    return out -> views.forEach(view -> view.write(out));
  }

  static View of(View... views) {
    return of(List.of(views));
  }

  /** A view for each item. */
  static <T> View each(Collection<T> items, Function<T, ? extends View> view) {
    return of(items.stream().map(view).collect(toList()));
  }

  default View onlyIf(boolean shown) {
    return shown ? this : NONE;
  }

  default String html(Language language) {
    return Out.render(this, language);
  }
}

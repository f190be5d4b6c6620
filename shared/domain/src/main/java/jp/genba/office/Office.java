package jp.genba.office;

import static java.util.stream.Collectors.toList;

import java.util.List;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Whoever keeps a plan and makes reports: a municipality or a bureau. */
public sealed interface Office permits Municipality, Bureau {
  /** A municipality's five-digit code, or a bureau's romanised name. */
  String id();

  Text name();

  /** The municipalities that this office answers for, in the order of their codes. */
  List<Municipality> municipalities();

  /** The codes of {@link #municipalities}. */
  default List<String> codes() {
    return municipalities().stream().map(Municipality::id).collect(toList());
  }

  /** Whether the office with that id is this one or one of its municipalities. */
  default boolean covers(@Nullable String officeId) {
    return id().equals(officeId)
        || municipalities().stream().anyMatch(town -> town.id().equals(officeId));
  }
}

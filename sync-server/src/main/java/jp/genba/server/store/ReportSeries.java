package jp.genba.server.store;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The runs in which an office numbers its reports of one incident (第n報). */
public enum ReportSeries {
  SITUATION(List.of("information")),
  DAMAGE(List.of("flash", "interim", "final")),
  NATIONAL_1(List.of("national-1")),
  NATIONAL_2(List.of("national-2"));

  @SuppressWarnings("ImmutableEnumChecker") // The lists are never changed.
  private final List<String> forms;

  ReportSeries(List<String> forms) {
    this.forms = forms;
  }

  /** Null for a form that only a later version knows. */
  public static @Nullable ReportSeries of(String form) {
    return Stream.of(values())
        .filter(series -> series.forms.contains(form))
        .findFirst()
        .orElse(null);
  }

  public List<String> forms() {
    return forms;
  }

  public boolean isNational() {
    return this == NATIONAL_1 || this == NATIONAL_2;
  }
}

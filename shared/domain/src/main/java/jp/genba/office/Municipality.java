package jp.genba.office;

import java.util.List;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** A city, town or village (市町村), with the position of its town hall. */
public record Municipality(
    String id, Text name, Bureau bureau, int population, double lat, double lon) implements Office {
  @Override
  public List<Municipality> municipalities() {
    return List.of(this);
  }

  @Override
  public boolean covers(@Nullable String officeId) {
    return id.equals(officeId);
  }
}

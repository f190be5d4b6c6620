package jp.genba.office;

import java.util.List;
import jp.genba.text.Text;

/** One of Hokkaido's 14 regional bureaus (総合振興局・振興局). */
public record Bureau(String id, Text name) implements Office {
  @Override
  public List<Municipality> municipalities() {
    return Hokkaido.municipalitiesOf(this);
  }
}

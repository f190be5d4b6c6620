package jp.genba.importing;

import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.text.Text;

/**
 * What a file adds to one row of the damage report, or takes off it.
 *
 * @param figures each with its sign and its unit
 */
@Internal
public record Gain(Text row, List<Text> figures) {
  public Text text() {
    return Text.of("text.at", row, figures);
  }
}

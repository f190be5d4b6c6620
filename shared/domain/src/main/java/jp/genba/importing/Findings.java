package jp.genba.importing;

import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.intake.Question;
import jp.genba.intake.ShownTable;
import jp.genba.text.Text;

/**
 * How a file was understood, for the user to check before it is stored.
 *
 * @param questions those that are answered, and those that are open
 * @param faults what is wrong, apart from the open questions
 */
@Internal
public record Findings(
    List<ShownTable> tables, List<Question> questions, List<Text> faults, List<Gain> gains) {
  static final Findings NONE = new Findings(List.of(), List.of(), List.of(), List.of());

  public boolean hasOpenQuestions() {
    return questions.stream().anyMatch(Question::isOpen);
  }
}

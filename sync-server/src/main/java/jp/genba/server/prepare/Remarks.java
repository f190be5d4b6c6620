package jp.genba.server.prepare;

import java.util.ArrayList;
import java.util.List;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** What the work on one source has to say. A fault in one town's file does not stop the others'. */
final class Remarks {
  private final List<Text> said = new ArrayList<>();
  private final List<Text> faults = new ArrayList<>();

  void say(List<Text> words) {
    said.addAll(words);
  }

  void fail(Refusal refusal) {
    faults.addAll(refusal.reasons());
  }

  void attempt(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      fail(refusal);
    }
  }

  Progress outcome(Source source) {
    List<Text> words = new ArrayList<>(faults);
    if (!faults.isEmpty()) {
      words.add(Text.of("prepare.remedy." + source.id()));
    }
    words.addAll(said);
    return Progress.of(
        source, faults.isEmpty() ? Progress.Stage.DONE : Progress.Stage.FAILED, words);
  }
}

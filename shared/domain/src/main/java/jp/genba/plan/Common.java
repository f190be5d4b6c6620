package jp.genba.plan;

import java.util.stream.Stream;
import jp.genba.text.Resources;

/**
 * What holds throughout Hokkaido, whether or not an office has a plan. It is read on first use.
 *
 * @param relief the thresholds of the Disaster Relief Act
 */
record Common(Chapter all, Chapter municipalities, Chapter bureaus, ReliefScale relief) {
  private static final String FILE = "plan/common.yaml";
  static final Common HOKKAIDO = read(PlanNode.parse(FILE, Resources.text(FILE)));

  private static Common read(PlanNode root) {
    Parts parts = new Parts();
    ChapterReader reader = new ChapterReader(parts, Stream::empty);
    Common common =
        new Common(
            reader.read(root, "municipalities", "bureaus", "relief"),
            reader.read(root.get("municipalities")),
            reader.read(root.get("bureaus")),
            ReliefScale.read(root.get("relief")));
    parts.faults.throwIfAny();
    return common;
  }
}

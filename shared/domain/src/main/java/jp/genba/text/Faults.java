package jp.genba.text;

import java.util.ArrayList;
import java.util.List;

/** Gathers the faults of an input, so that a user can mend them all in one go. */
public final class Faults {
  private static final int MOST_LISTED = 30;

  private final List<Text> listed = new ArrayList<>();
  private int unlisted;

  public void add(Refusal refusal) {
    for (Text reason : refusal.reasons()) {
      if (listed.size() < MOST_LISTED) {
        listed.add(reason);
      } else {
        unlisted++;
      }
    }
  }

  /** Runs one step, and notes its refusal instead of stopping. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (Refusal refusal) {
      add(refusal);
    }
  }

  public void throwIfAny() {
    if (!listed.isEmpty()) {
      throw new Refusal(reasons());
    }
  }

  /** The first faults, and how many more there are. */
  public List<Text> reasons() {
    List<Text> reasons = new ArrayList<>(listed);
    if (unlisted > 0) {
      reasons.add(Text.of("text.more-faults", unlisted));
    }
    return reasons;
  }
}

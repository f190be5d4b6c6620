package jp.genba.web.view;

import gg.jte.generated.web.JteStepsGenerated;
import java.util.List;
import jp.genba.text.Text;

/**
 * A form that shows one question at a time. {@code steps.js} posts all the answers at each step,
 * and the server names the step to show next in the header {@code X-Step}.
 *
 * @param draftAddress is told of every edit
 * @param lead what the server has to say on the current step, above its questions
 * @param mayStop whether it can be saved before its last step
 */
public record Steps(
    String address,
    String draftAddress,
    View hidden,
    List<Step> steps,
    String current,
    View lead,
    boolean mayStop)
    implements View {

  /** One question. With {@code oneTap}, choosing an answer moves on. */
  public record Step(String id, Text question, boolean oneTap, View body) {}

  @Override
  public void write(Out out) {
    JteStepsGenerated.render(out.html(), null, out, this);
  }
}

package jp.genba.field.app;

import java.time.Instant;
import java.util.List;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.safety.Person;
import jp.genba.staffing.Declared;
import jp.genba.staffing.Muster;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Tells the user that staff have been called out, until they have answered. */
final class CallOut {
  private CallOut() {}

  static View view(AppContext context) {
    Instant now = context.replica().now();
    Person person = context.replica().person();
    return context.read(
        records -> {
          Handbook handbook = Plans.in(records).handbook(context.office());
          Declared declared = Declared.of(handbook.plan(), records, now, context.drill());
          FieldRecord tier = declared.tier();
          // A tier that nobody has stood down must not call people out months later.
          if (tier == null
              || Plan.isStandDown(tier.text("tier", ""))
              || tier.at().isBefore(now.minus(handbook.plan().timing().quake()))
              || Muster.of(handbook, records, now, context.drill()).total().members().stream()
                  .anyMatch(member -> person.isCalled(member.name()))) {
            return View.NONE;
          }
          return Rows.of(
              new Rows.Row(
                  Text.of("running.check-in"),
                  Url.of("/entry", "type", RecordType.CHECK_IN.id(), "then", "/"),
                  Tone.WARNING,
                  List.of(declared.headline()),
                  View.NONE));
        });
  }
}

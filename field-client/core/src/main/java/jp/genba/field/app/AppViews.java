package jp.genba.field.app;

import java.util.List;
import java.util.Optional;
import jp.genba.field.store.Device;
import jp.genba.field.store.Outbox;
import jp.genba.record.FieldRecord;
import jp.genba.task.FieldTask;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.screen.HostViews;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** What the app adds to the shared screens: how each record stands with the server. */
record AppViews(AppContext context, Device device) implements HostViews {
  @Override
  public View delivery(FieldRecord record) {
    if (rejectionOf(record).isPresent()) {
      return Note.badge(Tone.ERROR, Text.of("app.rejected"));
    }
    boolean unsent =
        device.database().read(transaction -> transaction.outbox().isUnsent(record.id()));
    return unsent
        ? Note.badge(Tone.WARNING, Text.of("app.unsent"))
        : Note.badge(Tone.GOOD, Text.of("app.sent"));
  }

  @Override
  public View rejection(FieldRecord record) {
    return rejectionOf(record)
        .map(
            rejection ->
                View.of(
                    Note.notice(Tone.ERROR, Text.of("app.rejected-because", rejection.reason())),
                    Box.line(
                        Action.go(Text.of("records.edit"), Url.of("/entry", "id", record.id()))
                            .primary()
                            .onlyIf(context.access().mayEdit(record)),
                        Action.post(Text.of("app.retry"), "/sync/retry"),
                        Action.post(
                                Text.of("app.give-up"), Url.of("/sync/give-up", "id", record.id()))
                            .asking(Text.of("app.sure-to-give-up")))))
        .orElse(View.NONE);
  }

  private Optional<Outbox.Rejection> rejectionOf(FieldRecord record) {
    return context.rejections().stream()
        .filter(each -> each.record().equals(record.id()))
        .findFirst();
  }

  @Override
  public View listActions(String query) {
    return Action.go(Text.of("app.totals", context.office().name()), "/totals")
        .onlyIf(query.isEmpty());
  }

  @Override
  public View aboveAdvice() {
    return OwnTaskScreens.first(context);
  }

  @Override
  public View belowAdvice() {
    return OutingScreens.beforeGoing(context);
  }

  @Override
  public List<FieldTask> tasksOnMap() {
    return OwnTaskScreens.toDo(context);
  }
}

package jp.genba.server.console;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Municipality;
import jp.genba.plan.Duty;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.console.dispatch.TaskForm;
import jp.genba.server.console.dispatch.TaskScreens;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.console.order.OrderForm;
import jp.genba.server.console.report.PaperScreens;
import jp.genba.server.console.report.ReportDuties;
import jp.genba.task.FieldTask;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.screen.HostViews;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** What the console adds to the shared screens: exports, orders, tasks and papers. */
record ConsoleViews(ConsoleContext context) implements HostViews {
  @Override
  public View listActions(String query) {
    boolean mayRecord = context.access().mayRecord();
    return Box.line(
        Action.go(Text.of("console.enter"), "/new").primary().onlyIf(mayRecord),
        Action.go(Text.of("console.intake"), "/intake").onlyIf(mayRecord),
        Action.download(
            Text.of("taking.for-editing"), Url.of("/records/export" + query, "format", "xlsx")),
        Action.download(Text.plain("CSV"), Url.of("/records/export" + query, "format", "csv")),
        Action.download(
            Text.plain("GeoJSON"), Url.of("/records/export" + query, "format", "geojson")));
  }

  @Override
  public View siteActions(Municipality town, SiteAdvice site) {
    TaskForm form = new TaskForm(context);
    return View.of(
            Action.go(Text.of("orders.decide"), OrderForm.address(town, site)).primary(),
            Box.columns(View.each(form.wantedAt(town, site), form::offer)))
        .onlyIf(context.access().mayRecord() && context.account().covers(town.id()));
  }

  @Override
  public List<String> dispatchPages() {
    return List.of("tasks", "team", "coverage", "gates", "shelters", "calls");
  }

  @Override
  public List<FieldTask> tasksOnMap() {
    return TaskScreens.all(context).stream().filter(task -> !task.isOver()).toList();
  }

  @Override
  public View taskOffer(JsonObject task) {
    return new TaskForm(context).offer(task);
  }

  @Override
  public View taskLink(JsonObject task) {
    return Action.go(Text.of("tasking.new"), TaskForm.address(task));
  }

  @Override
  public View papers(String name) {
    return PaperScreens.buttons(ChosenScope.address("/paper/" + name, context.scope()));
  }

  @Override
  public View certificates(Scope scope) {
    return Box.card(
        Text.of("paper.certificates"),
        Note.of(Text.of("reports.certificates-about")),
        PaperScreens.buttons(ChosenScope.address("/paper/certificates", scope)));
  }

  @Override
  public View dutyForms(Duty duty) {
    return ReportDuties.forms(context.scope(), duty).onlyIf(context.access().mayRecord());
  }

  @Override
  public String addressOf(FieldRecord record) {
    return record.is(RecordType.ORDER)
        ? Url.of("/order", "id", record.id())
        : record.is(RecordType.SUBMISSION)
            ? Url.of("/submission", "id", record.id())
            : Url.record(record.id());
  }

  @Override
  public boolean isHeadquarters() {
    return true;
  }
}

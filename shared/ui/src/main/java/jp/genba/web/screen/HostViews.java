package jp.genba.web.screen;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Municipality;
import jp.genba.plan.Duty;
import jp.genba.record.FieldRecord;
import jp.genba.task.FieldTask;
import jp.genba.web.http.Url;
import jp.genba.web.view.View;

/** The parts that the app or the console adds to the screens which they share. */
public interface HostViews {
  /** A badge that says whether the record has reached the server. */
  default View delivery(FieldRecord record) {
    return View.NONE;
  }

  /** Why the server refused the record, and what can be done; nothing if it did not. */
  default View rejection(FieldRecord record) {
    return View.NONE;
  }

  /** What stands above the list of records, given the query of its filter. */
  View listActions(String query);

  /** What else the user can do about a site. */
  default View siteActions(Municipality town, SiteAdvice site) {
    return View.NONE;
  }

  /** What stands at the top of the first screen, above the advice. */
  default View aboveAdvice() {
    return View.NONE;
  }

  /** What stands at the foot of the first screen. */
  default View belowAdvice() {
    return View.NONE;
  }

  /** The pages about work in the field, by their paths. */
  default List<String> dispatchPages() {
    return List.of("tasks", "coverage", "gates", "shelters", "calls");
  }

  /** The tasks that the map shows. */
  List<FieldTask> tasksOnMap();

  /** A way to give a task with these fields in one click, where the user may give tasks. */
  default View taskOffer(JsonObject task) {
    return View.NONE;
  }

  /** A link to the form for a task with these fields, where the user may give tasks. */
  default View taskLink(JsonObject task) {
    return View.NONE;
  }

  /** The buttons to print or save the list with this name, where that can be done. */
  default View papers(String name) {
    return View.NONE;
  }

  /** The page that shows this record best. */
  default String addressOf(FieldRecord record) {
    return Url.record(record.id());
  }

  /** The list of surveyed houses for the office that issues 罹災証明書. */
  default View certificates(Scope scope) {
    return View.NONE;
  }

  /** Buttons for the forms that fulfil a duty. */
  default View dutyForms(Duty duty) {
    return View.NONE;
  }

  /** Whether the reader sits at headquarters, and so is not told to ring it. */
  default boolean isHeadquarters() {
    return false;
  }
}

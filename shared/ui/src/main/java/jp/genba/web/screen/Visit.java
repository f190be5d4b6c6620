package jp.genba.web.screen;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jp.genba.change.Draft;
import jp.genba.change.Ledger;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.tile.Tiles;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Document;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** One request of one user, with what the shared screens need from the app or the console. */
public interface Visit {
  Request request();

  Language language();

  /** The office, the drill or real records, and the incident that the user is looking at. */
  Scope scope();

  Replica replica();

  Tiles tiles();

  /** A whole page, in the frame of the app or the console. */
  Reply page(Text title, View... body);

  /** The record with this id. Refuses one that is beyond the user's reach. */
  FieldRecord record(String id);

  boolean mayRecord();

  boolean mayEdit(FieldRecord record);

  /** Whether the user may record in a municipality outside the office, as an inspector may. */
  boolean crossesBorders();

  /** Whether the user is shown personal details. */
  boolean seesPersonal();

  /** Notes that the user was shown this record's personal details. */
  default void sawPersonal(FieldRecord record) {}

  /** Saves a record with its new photos, all or nothing, and forgets the form's draft. */
  FieldRecord save(Draft draft, List<byte[]> photos, String form);

  byte[] photo(FieldRecord photo);

  /** What was typed into this form and not saved; empty if nothing. */
  default Map<String, List<String>> draft(String form) {
    return Map.of();
  }

  /** Keeps what has been typed so far. Nothing at all forgets the draft. */
  default void keepDraft(String form, Map<String, List<String>> typed) {}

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

  /** The buttons to print or save the list with this name, where that can be done. */
  default View papers(String name) {
    return View.NONE;
  }

  /** The page that shows this record best. */
  default String addressOf(FieldRecord record) {
    return Url.record(record.id());
  }

  default Office office() {
    return scope().office();
  }

  default boolean drill() {
    return scope().drill();
  }

  default <T> T read(Function<Ledger, T> reader) {
    return replica().read(reader);
  }

  /** The office that a parameter names, which must lie within the user's; else the user's own. */
  default Office office(String parameter) {
    Office named = request().has(parameter) ? Hokkaido.office(request().text(parameter)) : office();
    if (!office().covers(named.id())) {
      throw new Refusal("screen.other-office", named.name());
    }
    return named;
  }

  /** A part of a page, for its script to put in place. */
  default Reply part(View... views) {
    return Reply.html(View.of(views).html(language()));
  }

  /** A page for the printer, with no frame. */
  default Reply printable(Text title, View paper) {
    return part(
        new Document(title, "light", "", View.of(Box.line(Action.back(), Action.print()), paper)));
  }

  default Reply goTo(String address) {
    return Reply.goTo(request(), address);
  }

  /** Says why something could not be done, in place or as a page. */
  default Reply problem(Text reason, int status) {
    View notice = Note.notice(Tone.ERROR, reason);
    return (request().isPartial() ? part(notice) : page(Text.of("view.problem"), notice))
        .withStatus(status);
  }
}

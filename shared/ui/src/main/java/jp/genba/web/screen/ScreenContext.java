package jp.genba.web.screen;

import java.util.function.Function;
import jp.genba.change.Ledger;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.web.http.Request;
import jp.genba.web.tile.Tiles;

/** One request of one user, with what the shared screens need from the app or the console. */
public interface ScreenContext {
  Request request();

  Language language();

  /** The office, the drill or real records, and the incident that the user is looking at. */
  Scope scope();

  Replica replica();

  Tiles tiles();

  Pages pages();

  RecordAccess access();

  HostViews hostViews();

  /** Only the app keeps drafts. */
  default DraftStore drafts() {
    return DraftStore.NONE;
  }

  default Office office() {
    return scope().office();
  }

  /** The office that a parameter names, which must lie within the user's; else the user's own. */
  default Office office(String parameter) {
    Office named = request().has(parameter) ? Hokkaido.office(request().text(parameter)) : office();
    if (!office().covers(named.id())) {
      throw new Refusal("screen.other-office", named.name());
    }
    return named;
  }

  default boolean drill() {
    return scope().drill();
  }

  default <T> T read(Function<Ledger, T> reader) {
    return replica().read(reader);
  }
}

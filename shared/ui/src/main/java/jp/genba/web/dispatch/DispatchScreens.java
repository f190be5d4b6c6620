package jp.genba.web.dispatch;

import java.util.List;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Live;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** The routes of the pages beside the list of tasks, and the way from one to another. */
public final class DispatchScreens {
  private DispatchScreens() {}

  public static void addTo(Routes<? extends ScreenContext> routes) {
    routes.get("/coverage", Permission.READING, CoverageScreen::show);
    routes.get("/gates", Permission.READING, GateScreens::show);
    routes.post("/gates", Permission.WORKING, GateScreens::confirm);
    routes.get("/shelters", Permission.READING, ShelterScreen::show);
    routes.get("/calls", Permission.READING, CallScreens::list);
    routes.post("/calls", Permission.WORKING, CallScreens::log);
    routes.get("/call", Permission.READING, CallScreens::show);
    routes.post("/call", Permission.WORKING, CallScreens::settle);
  }

  /** A button for each of these pages. */
  public static View menu(ScreenContext context) {
    return Box.line(
        View.each(
            context.hostViews().dispatchPages(),
            page -> {
              Action go = Action.go(Text.of("dispatch." + page), "/" + page);
              return context.request().path().equals("/" + page) ? go.in(Tone.INFO) : go;
            }));
  }

  /** A page whose list keeps itself up to date, under whatever must stay as it is. */
  static Reply live(ScreenContext context, String page, View list, View above) {
    return context.request().isPartial()
        ? context.pages().part(list)
        : context
            .pages()
            .page(
                Text.of("dispatch." + page),
                menu(context),
                above,
                new Live("/" + page, Live.SLOWLY, list));
  }

  /** A name, led by its municipality where the user looks at several. */
  public static Text named(ScreenContext context, String municipality, Object name) {
    return municipality.equals(context.office().id())
        ? Text.plain(name)
        : Text.of("text.pair", Hokkaido.nameOf(municipality), name);
  }

  /** The tiles that lead to a form for each kind of damage, at the place of a task or a call. */
  public static View damageForms(FieldRecord at, @Nullable String serial, String then) {
    return Box.tiles(
        View.each(
            List.of(
                RecordType.FINDING,
                RecordType.BUILDING,
                RecordType.CASUALTY,
                RecordType.DAMAGE,
                RecordType.CLOSURE,
                RecordType.ABNORMAL_SIGN),
            type ->
                Action.go(
                    type.label(),
                    Url.of(
                        "/entry",
                        "type",
                        type.id(),
                        "municipality",
                        at.municipality(),
                        "site",
                        type == RecordType.FINDING ? at.text("site") : null,
                        "place",
                        at.text("place"),
                        "lat",
                        at.number("lat"),
                        "lon",
                        at.number("lon"),
                        "accuracy",
                        at.number("accuracy"),
                        "serial",
                        serial,
                        "then",
                        then))));
  }
}

package jp.genba.server.console.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.console.map.OnlineLayers.Source;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** Where an administrator turns the national maps on and off. */
final class OnlineLayerScreen {
  static final String PATH = "/admin/maps/online";

  private OnlineLayerScreen() {}

  static void addTo(Routes<ConsoleContext> routes) {
    routes.get(PATH, Permission.ADMINISTERING, OnlineLayerScreen::show);
    routes.post(PATH, Permission.ADMINISTERING, OnlineLayerScreen::save);
  }

  private static Reply show(ConsoleContext context) {
    Map<Source, String> on = OnlineLayers.of(context).addresses();
    List<Source> sources = List.of(Source.values());
    return context
        .pages()
        .page(
            Text.of("online.title"),
            Box.card(
                null,
                Note.of(Text.of("online.about")),
                Form.post(
                    PATH,
                    Text.of("entry.save"),
                    View.each(
                        sources,
                        source ->
                            Input.tick(source.id(), source.label())
                                .with(String.valueOf(on.containsKey(source)))),
                    Note.quiet(Text.of("online.caution")),
                    Box.fold(
                        Text.of("online.addresses"),
                        false,
                        View.each(
                            sources,
                            source ->
                                Input.of(Input.Type.TEXT, source.id() + "Address", source.label())
                                    .with(on.getOrDefault(source, source.usualAddress())))))));
  }

  private static Reply save(ConsoleContext context) {
    Request request = context.request();
    context
        .database()
        .write(
            Audit.Action.MAP,
            (transaction, recorder) -> {
              List<String> on = new ArrayList<>();
              for (Source source : Source.values()) {
                String typed = request.text(source.id() + "Address");
                if (request.has(source.id())) {
                  String address =
                      typed.isBlank() ? source.usualAddress() : OnlineLayers.address(typed);
                  transaction.settings().set(source.setting(), address);
                  on.add(address);
                } else {
                  transaction.settings().remove(source.setting());
                }
              }
              return "online: " + on;
            });
    return context.pages().goTo("/map");
  }
}

package jp.genba.field.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import jp.genba.record.FieldRecord;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** The maps on the device, and adding one by hand. */
final class MapPackScreens {
  private MapPackScreens() {}

  static void addTo(Routes<AppContext> routes) {
    routes.get("/maps", Permission.READING, MapPackScreens::list);
    routes.post("/maps", Permission.WORKING, MapPackScreens::add);
  }

  private static Reply list(AppContext context) {
    MapPacks packs = new MapPacks(context.replica());
    List<Rows.Row> rows = new ArrayList<>();
    Set<String> fetched = new HashSet<>();
    for (FieldRecord pack : packs.offered()) {
      long percent = packs.percent(pack);
      fetched.add(MapFiles.nameOf(pack));
      rows.add(
          Rows.Row.of(
              pack.show("title"),
              percent < 100 ? "" : Url.of("/map", "pack", MapFiles.nameOf(pack)),
              percent < 100 ? Text.of("app.pack-fetching", percent) : Text.of("app.pack-fetched")));
    }
    context.tiles().packs().stream()
        .filter(pack -> !fetched.contains(pack.file()))
        .forEach(
            pack ->
                rows.add(
                    Rows.Row.of(
                        Text.plain(pack.file()),
                        Url.of("/map", "pack", pack.file()),
                        Text.of("app.pack-copied"))));
    View list = new Rows(rows).orElse(Text.of("app.no-packs"));
    return context.request().isPartial()
        ? context.pages().part(list)
        : context
            .pages()
            .page(
                Text.of("app.packs"),
                Note.of(Text.of("app.packs-about")),
                new Live("/maps", list),
                Picker.upload(Text.of("app.add-pack"), "/maps"));
  }

  private static Reply add(AppContext context) {
    String stem =
        Refusal.quote(context.request().text("name"))
            .replaceFirst("[.][a-zA-Z]+$", "")
            .replaceAll("[^\\p{L}\\p{N}_-]", "_");
    Path folder = context.tiles().folder();
    AtomicReference<String> name = new AtomicReference<>();
    MapFiles.receive(
        context.request().stream(),
        folder,
        (file, format) -> {
          name.set(stem + "." + format.extension());
          Files.move(file, folder.resolve(name.get()), StandardCopyOption.REPLACE_EXISTING);
        });
    return context.pages().goTo(Url.of("/map", "pack", name.get()));
  }
}

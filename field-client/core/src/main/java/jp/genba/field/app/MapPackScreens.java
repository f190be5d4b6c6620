package jp.genba.field.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jp.genba.record.FieldRecord;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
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

  static void addTo(Routes<FieldVisit> routes) {
    routes.get("/maps", Need.READING, MapPackScreens::list);
    routes.post("/maps", Need.WORKING, MapPackScreens::add);
  }

  private static Reply list(FieldVisit visit) {
    MapPacks packs = new MapPacks(visit.replica());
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
    visit.tiles().packs().stream()
        .filter(pack -> !fetched.contains(pack.file()))
        .forEach(
            pack ->
                rows.add(
                    Rows.Row.of(
                        Text.plain(pack.file()),
                        Url.of("/map", "pack", pack.file()),
                        Text.of("app.pack-copied"))));
    View list = new Rows(rows).orElse(Text.of("app.no-packs"));
    return visit.request().isPartial()
        ? visit.part(list)
        : visit.page(
            Text.of("app.packs"),
            Note.of(Text.of("app.packs-about")),
            new Live("/maps", list),
            Picker.upload(Text.of("app.add-pack"), "/maps"));
  }

  private static Reply add(FieldVisit visit) {
    String name =
        Refusal.quote(visit.request().text("name"))
                .replaceFirst("(?i)\\.map$", "")
                .replaceAll("[^\\p{L}\\p{N}_-]", "_")
            + ".map";
    Path folder = visit.tiles().folder();
    MapFiles.receive(
        visit.request().stream(),
        folder,
        file -> Files.move(file, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING));
    return visit.goTo(Url.of("/map", "pack", name));
  }
}

package jp.genba.field.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import jp.genba.record.FieldRecord;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.view.Action;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Whether the device is ready for work with no network, its maps, and adding one by hand. */
final class MapPackScreens {
  private MapPackScreens() {}

  static void addTo(Routes<AppContext> routes) {
    routes.get("/maps", Permission.READING, MapPackScreens::list);
    routes.post("/maps", Permission.WORKING, MapPackScreens::add);
    routes.post("/maps/fetch", Permission.WORKING, MapPackScreens::fetchNow);
  }

  /** For the first screen: that the device is ready, or what it lacks and the next step. */
  static View readyLine(AppContext context) {
    Readiness readiness = readiness(context);
    if (readiness.isReady()) {
      return Note.quiet(readiness.summary());
    }
    Readiness.Need next = readiness.missing().get(0);
    return Rows.of(Rows.Row.of(readiness.summary(), next.address(), next.remedy()));
  }

  private static Readiness readiness(AppContext context) {
    return Readiness.of(context.replica(), context.sync().isRefused());
  }

  private static Reply list(AppContext context) {
    MapPacks packs = new MapPacks(context.replica());
    List<FieldRecord> offered = packs.offered();
    List<Rows.Row> rows = new ArrayList<>();
    for (FieldRecord pack : offered) {
      String address =
          packs.isHere(pack) && MapFiles.isBackground(pack)
              ? Url.of("/map", "pack", MapFiles.nameOf(pack))
              : "";
      rows.add(
          Rows.Row.of(
              pack.show("title"),
              address,
              Text.of(
                  "text.aside",
                  state(pack, packs, context),
                  MapFiles.megabytes(MapFiles.sizeOf(pack)))));
    }
    context.tiles().packs().stream()
        .filter(pack -> !MapPacks.isFetched(pack.file()))
        .forEach(
            pack ->
                rows.add(
                    Rows.Row.of(
                        Text.plain(pack.file()),
                        Url.of("/map", "pack", pack.file()),
                        Text.of("app.pack-copied"))));
    long waiting =
        offered.stream()
            .filter(pack -> waitsForWifi(pack, packs, context))
            .mapToLong(MapFiles::sizeOf)
            .sum();
    Readiness readiness = readiness(context);
    View state =
        View.of(
            Note.notice(readiness.isReady() ? Tone.GOOD : Tone.WARNING, readiness.summary()),
            View.each(
                readiness.missing(),
                need ->
                    Note.of(need.remedy())
                        .onlyIf(
                            need != Readiness.Need.MAP
                                || offered.stream().allMatch(packs::isHere))),
            Action.go(Text.of("app.sync"), "/sync")
                .onlyIf(
                    readiness.missing().stream().anyMatch(need -> need.address().equals("/sync"))),
            new Rows(rows).orElse(Text.of("app.no-packs")),
            Action.post(Text.of("ready.fetch-now", MapFiles.megabytes(waiting)), "/maps/fetch")
                .onlyIf(waiting > 0));
    return context.request().isPartial()
        ? context.pages().part(state)
        : context
            .pages()
            .page(
                Text.of("app.packs"),
                new Live("/maps", state),
                Note.quiet(Text.of("app.packs-about")),
                Picker.upload(Text.of("app.add-pack"), "/maps"),
                Note.quiet(Text.of("ready.credit")));
  }

  private static boolean waitsForWifi(FieldRecord pack, MapPacks packs, AppContext context) {
    return !packs.isHere(pack) && packs.needsWifi(pack) && context.sync().isMetered();
  }

  private static Text state(FieldRecord pack, MapPacks packs, AppContext context) {
    if (packs.isHere(pack)) {
      return Text.of("app.pack-fetched");
    }
    if (packs.lacksRoom(pack)) {
      return Text.of("ready.no-room");
    }
    if (waitsForWifi(pack, packs, context)) {
      return Text.of("ready.waits-for-wifi");
    }
    return Text.of(
        context.sync().isOnline() ? "app.pack-fetching" : "ready.waits-for-link",
        packs.percent(pack));
  }

  private static Reply fetchNow(AppContext context) {
    new MapPacks(context.replica()).askForAll();
    context.sync().nudge();
    return Reply.refresh();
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

package jp.genba.server.console.admin;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.change.Replica;
import jp.genba.intake.InputFile;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.place.PlaceFile;
import jp.genba.place.PlaceList;
import jp.genba.record.FieldRecord;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.file.MapStore;
import jp.genba.server.prepare.BackgroundPreparation;
import jp.genba.server.prepare.Progress;
import jp.genba.server.prepare.Source;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Input;
import jp.genba.web.view.Live;
import jp.genba.web.view.Meter;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** What headquarters gives the devices to work with no network: street maps and place names. */
public final class MapPackScreens {
  private static final String PATH = "/admin/maps";

  private final BackgroundPreparation preparation;

  private MapPackScreens(BackgroundPreparation preparation) {
    this.preparation = preparation;
  }

  public static void addTo(Routes<ConsoleContext> routes, BackgroundPreparation preparation) {
    MapPackScreens screens = new MapPackScreens(preparation);
    routes.get(PATH, Permission.ADMINISTERING, screens::show);
    routes.post(PATH + "/prepare", Permission.ADMINISTERING, screens::prepare);
    routes.post(PATH, Permission.ADMINISTERING, MapPackScreens::uploadMap);
    routes.post(PATH + "/remove", Permission.ADMINISTERING, MapPackScreens::removeMap);
    routes.post(PATH + "/places", Permission.ADMINISTERING, MapPackScreens::uploadPlaces);
    routes.post(PATH + "/places/remove", Permission.ADMINISTERING, MapPackScreens::removePlaces);
  }

  private Reply show(ConsoleContext context) {
    View state =
        View.of(
            View.each(preparation.progress(), MapPackScreens::progress),
            maps(context),
            places(context));
    if (context.request().isPartial()) {
      return context.pages().part(state);
    }
    return context
        .pages()
        .page(
            Text.of("admin.maps"),
            Box.card(
                Text.of("prepare.title"), Note.of(Text.of("prepare.about")), prepareForm(context)),
            new Live(PATH, "every 2s", state),
            Box.card(
                Text.of("prepare.from-files"),
                Form.around(
                    Note.of(Text.of("prepare.from-files-about", MapFiles.LARGEST_MEGABYTES)),
                    townChoice(context),
                    Picker.upload(Text.of("admin.upload-map"), PATH),
                    Picker.upload(Text.of("prepare.upload-places"), PATH + "/places"))),
            Note.quiet(Text.of("prepare.credit")));
  }

  private static View townChoice(ConsoleContext context) {
    return Input.office("town", Text.of("field.municipality"), context.office().municipalities())
        .orNone(Text.of("prepare.all-towns", context.office().name()))
        .onlyIf(context.office() instanceof Bureau);
  }

  private static View prepareForm(ConsoleContext context) {
    List<Source> sources = List.of(Source.values());
    return Form.post(
        PATH + "/prepare",
        Text.of("prepare.start"),
        townChoice(context),
        Box.fold(
            Text.of("prepare.sources"),
            false,
            Input.of(Input.Type.CHECKS, "source", Text.of("prepare.which"))
                .among(sources, Source::id, Source::label)
                .with(sources.stream().map(Source::id).toList()),
            View.each(
                sources,
                source ->
                    Input.of(
                            Input.Type.TEXT,
                            source.id(),
                            Text.of("prepare.address-of", source.label()))
                        .with(
                            context
                                .database()
                                .<String>read(
                                    transaction -> source.address(transaction.settings())))),
            Note.quiet(Text.of("prepare.addresses-about"))));
  }

  private Reply prepare(ConsoleContext context) {
    Request request = context.request();
    Office office = context.office("town");
    Set<Source> wanted =
        Stream.of(Source.values())
            .filter(source -> request.posted("source").contains(source.id()))
            .collect(toSet());
    if (wanted.isEmpty()) {
      throw new Refusal("prepare.nothing-chosen");
    }
    context
        .database()
        .write(
            Audit.Action.MAP,
            (transaction, recorder) -> {
              wanted.forEach(
                  source ->
                      source.setAddress(
                          Spelling.strip(request.text(source.id())), transaction.settings()));
              return "prepare " + office.id();
            });
    preparation.start(wanted, office, context.replica());
    return Reply.refresh();
  }

  private static View progress(Progress progress) {
    if (progress.total() > 0) {
      return new Meter((double) progress.done(), (double) progress.total(), progress.headline());
    }
    Tone tone =
        !progress.hasEnded()
            ? Tone.INFO
            : progress.stage() == Progress.Stage.DONE ? Tone.GOOD : Tone.ERROR;
    return Note.notice(
        tone,
        Note.lines(
            Stream.concat(Stream.of(progress.headline()), progress.words().stream()).toList()));
  }

  private static View maps(ConsoleContext context) {
    MapStore store = new MapStore(context.wholeDatabase());
    Grid grid =
        Grid.headed("field.title", "field.municipality", "admin.size", "field.at", "")
            .numeric(2, 2);
    for (FieldRecord pack : store.all().stream().filter(MapFiles::isBackground).toList()) {
      grid.row(
          store.hasFileOf(pack)
              ? Action.link(pack.show("title"), Url.of("/map", "pack", MapFiles.nameOf(pack)))
              : Note.badge(Tone.WARNING, Text.of("prepare.file-absent", pack.show("title"))),
          pack.municipalities().size() == 1
              ? Hokkaido.nameOf(pack.municipalities().get(0))
              : Text.of("prepare.towns", pack.municipalities().size()),
          MapFiles.megabytes(MapFiles.sizeOf(pack)),
          pack.at(),
          Action.post(Text.of("admin.remove-map"), Url.of(PATH + "/remove", "id", pack.id()))
              .asking(Text.of("admin.sure-to-remove-map")));
    }
    return Box.card(Source.MAP.label(), grid.orElse(Text.of("admin.no-maps")));
  }

  private static View places(ConsoleContext context) {
    List<PlaceList> lists = context.read(records -> PlaceList.in(records, context.office()));
    Grid grid =
        Grid.headed("field.title", "field.municipality", "prepare.names", "field.at", "")
            .numeric(2, 2);
    for (PlaceList list :
        lists.stream()
            .sorted(comparing(PlaceList::municipality).thenComparing(PlaceList::title))
            .toList()) {
      grid.row(
          list.title(),
          Hokkaido.nameOf(list.municipality()),
          list.places().size(),
          list.at(),
          Action.post(Text.of("admin.remove-map"), Url.of(PATH + "/places/remove", "id", list.id()))
              .asking(Text.of("prepare.sure-to-remove-places")));
    }
    List<Text> without =
        context.office().municipalities().stream()
            .filter(town -> lists.stream().noneMatch(list -> list.municipality().equals(town.id())))
            .map(Municipality::name)
            .toList();
    return Box.card(
        Source.PLACES.label(),
        grid.onlyIf(!lists.isEmpty()),
        Note.quiet(Text.of("prepare.no-places", without)).onlyIf(!without.isEmpty()));
  }

  private static Reply uploadMap(ConsoleContext context) {
    String name = context.request().text("name");
    Office office = context.office("town");
    MapFiles.receive(
        context.request().stream(),
        context.tiles().folder(),
        (file, format) ->
            new MapStore(context.wholeDatabase())
                .add(file, format, name, office, author(context, name)));
    return Reply.refresh();
  }

  private static Reply removeMap(ConsoleContext context) {
    String id = context.access().record(context.request().text("id")).id();
    new MapStore(context.wholeDatabase()).remove(id, author(context, id));
    return Reply.refresh();
  }

  private static Reply uploadPlaces(ConsoleContext context) {
    InputFile file = context.request().file();
    PlaceFile names = PlaceFile.read(file, context.office("town"));
    return context
        .pages()
        .part(
            Note.notice(Tone.GOOD, Note.lines(author(context, file.name()).write(names::saveTo))));
  }

  private static Reply removePlaces(ConsoleContext context) {
    Office office = context.office();
    context
        .database()
        .write(
            Audit.Action.MAP,
            (transaction, recorder) -> {
              PlaceList list =
                  PlaceList.in(transaction, office).stream()
                      .filter(each -> each.id().equals(context.request().text("id")))
                      .findFirst()
                      .orElseThrow(() -> new Refusal("view.no-such-page"));
              list.withdraw(recorder);
              return list.title();
            });
    return Reply.refresh();
  }

  private static Replica author(ConsoleContext context, String detail) {
    return context.database().replica(context.author(), Audit.Action.MAP, Refusal.quote(detail));
  }
}

package jp.genba.web.survey;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import jp.genba.damage.Scope;
import jp.genba.display.RecordWords;
import jp.genba.placard.Placard;
import jp.genba.placard.Placards;
import jp.genba.place.Gazetteer;
import jp.genba.record.Amount;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.review.Address;
import jp.genba.review.Likeness;
import jp.genba.survey.Assessment;
import jp.genba.sync.Photo;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.record.PhotoScreens;
import jp.genba.web.record.SurveyCard;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** Choosing the house to survey: at the start, and after each one is saved. */
final class HouseList {
  private static final int MOST_LISTED = 30;
  private static final int MOST_AFTER_A_SAVE = 5;

  private HouseList() {}

  static Reply start(ScreenContext context) {
    Request request = context.request();
    Scope scope = context.scope().in(context.office("town"));
    Position near = Position.parse(request.text("near"));
    String words = Spelling.strip(request.text("q"));
    List<FieldRecord> all = new ArrayList<>();
    context.read(
        records -> {
          Houses.each(records, scope, all::add);
          return all;
        });
    Gazetteer places = context.read(records -> Gazetteer.of(records, scope.office()));
    // A search also finds the houses that are done, for their second survey.
    Predicate<FieldRecord> wanted =
        request.has("district")
            ? house -> request.text("district").equals(ProgressScreen.districtKey(house, places))
            : house -> words.isEmpty() ? !Assessment.of(house).isSettled() : mentions(house, words);
    List<FieldRecord> houses = all.stream().filter(wanted).sorted(order(near)).collect(toList());
    List<FieldRecord> placards =
        withoutAHouse(context.read(records -> Placards.of(records, scope)), all).stream()
            .filter(placard -> !request.has("district") && mentions(placard, words))
            .sorted(order(near))
            .collect(toList());
    RecordWords naming = context.read(RecordWords::of);
    return context
        .pages()
        .page(
            Text.of("survey.which-house"),
            Box.line(
                Action.go(
                        Text.of(
                            SurveyScreens.hasDraft(context, "")
                                ? "survey.go-on"
                                : "survey.new-house"),
                        "/survey/house")
                    .primary(),
                Action.near(request.address()).onlyIf(houses.size() + placards.size() > 1)),
            Form.filter(
                    "/survey",
                    Text.of("records.search"),
                    Input.of(Input.Type.TEXT, "q", Text.of("survey.find")).with(words))
                .onlyIf(!all.isEmpty() || !words.isEmpty()),
            Note.heading(Text.of("survey.reported-houses")),
            Rows.of(
                    first(houses, MOST_LISTED),
                    house -> withItsDraft(context, house, row(naming, house, "", near, false)))
                .orElse(Text.of(words.isEmpty() ? "survey.none-waiting" : "survey.none-found")),
            Note.quiet(Text.of("survey.cut", MOST_LISTED, houses.size()))
                .onlyIf(houses.size() > MOST_LISTED),
            View.of(
                    Note.heading(Text.of("survey.from-placards")),
                    Rows.of(
                        first(placards, MOST_LISTED),
                        placard ->
                            Rows.Row.of(
                                place(placard),
                                Url.of("/survey/house", "placard", placard.id()),
                                Text.of(
                                    "text.pair", naming.title(placard), distance(placard, near)))),
                    Note.quiet(Text.of("survey.cut", MOST_LISTED, placards.size()))
                        .onlyIf(placards.size() > MOST_LISTED))
                .onlyIf(!placards.isEmpty()));
  }

  /** Each placard's standing judgement with its place, where no dwelling on record is like it. */
  private static List<FieldRecord> withoutAHouse(Placards placards, List<FieldRecord> houses) {
    Map<String, List<Likeness>> filed = new HashMap<>();
    for (FieldRecord house : placards.all().isEmpty() ? List.<FieldRecord>of() : houses) {
      Likeness likeness = new Likeness(house);
      likeness
          .keys()
          .forEach(key -> filed.computeIfAbsent(key, any -> new ArrayList<>()).add(likeness));
    }
    List<FieldRecord> found = new ArrayList<>();
    for (Placard placard : placards.all()) {
      JsonObject fields = placard.current().fields().deepCopy();
      fields.asMap().putAll(placard.rejudge().asMap());
      fields.addProperty("use", "dwelling");
      Likeness asAHouse =
          new Likeness(new FieldRecord("", RecordType.BUILDING.id(), fields, "", "", "", Map.of()));
      if (asAHouse.probes().stream()
          .flatMap(key -> filed.getOrDefault(key, List.of()).stream())
          .allMatch(house -> asAHouse.to(house) == null)) {
        found.add(
            new FieldRecord(
                placard.current().id(), RecordType.PLACARD.id(), fields, "", "", "", Map.of()));
      }
    }
    return found;
  }

  static Reply saved(ScreenContext context) {
    FieldRecord house = context.access().record(context.request().text("id"));
    String method = context.request().text(SurveyForm.METHOD);
    String street = Address.street(house.text("place", ""));
    Position here = Position.of(house);
    Gazetteer places = context.read(records -> Gazetteer.of(records, context.office()));
    String district = ProgressScreen.districtKey(house, places);
    List<FieldRecord> waiting = new ArrayList<>();
    List<FieldRecord> photos =
        context.read(
            records -> {
              Houses.each(
                  records,
                  context.scope(),
                  other -> {
                    if (!other.id().equals(house.id())
                        && !Assessment.of(other).isSettled()
                        && ProgressScreen.districtKey(other, places).equals(district)) {
                      waiting.add(other);
                    }
                  });
              return Photo.of(house, records);
            });
    waiting.sort(order(here));
    RecordWords words = context.read(RecordWords::of);
    return context
        .pages()
        .page(
            Text.of("entry.saved-title"),
            Note.notice(Tone.GOOD, Text.of("entry.saved", place(house))),
            Action.go(
                    Text.of("survey.next-house"),
                    Url.of(
                        "/survey/house",
                        SurveyForm.METHOD,
                        method,
                        "place",
                        street,
                        "municipality",
                        house.municipality(),
                        "incident",
                        house.text("incident")))
                .primary(),
            SurveyCard.result(house),
            View.of(
                    Note.notice(Tone.WARNING, Text.of("survey.no-photo")),
                    PhotoScreens.link(house, context.request().address()))
                .onlyIf(photos.isEmpty()),
            View.of(
                    Note.heading(Text.of("survey.waiting-nearby")),
                    Rows.of(
                        first(waiting, MOST_AFTER_A_SAVE),
                        other -> row(words, other, method, here, false)))
                .onlyIf(!waiting.isEmpty()),
            Action.go(Text.of("survey.open-record"), Url.record(house.id())));
  }

  /** A row that starts the house's survey, {@code instead} of that of a new house if so told. */
  static Rows.Row row(
      RecordWords words,
      FieldRecord house,
      String method,
      @Nullable Position from,
      boolean instead) {
    Assessment assessment = Assessment.of(house);
    return new Rows.Row(
        place(house),
        Url.of(
            SurveyCard.address(house), SurveyForm.METHOD, method, "instead", instead ? "true" : ""),
        Tone.PLAIN,
        List.of(Text.of("text.pair", words.title(house), distance(house, from))),
        Note.badge(Tone.PENDING, assessment.label())
            .onlyIf(assessment.state() == Assessment.State.INCOMPLETE));
  }

  private static Rows.Row withItsDraft(ScreenContext context, FieldRecord house, Rows.Row row) {
    return SurveyScreens.hasDraft(context, house.id())
        ? new Rows.Row(
            row.title(),
            row.address(),
            Tone.PENDING,
            row.lines(),
            Note.badge(Tone.PENDING, Text.of("survey.half-done")))
        : row;
  }

  static Text place(FieldRecord record) {
    return record.text("place") == null
        ? Text.of("survey.no-address", record.shortId())
        : record.show("place");
  }

  private static Text distance(FieldRecord record, @Nullable Position from) {
    double metres = metres(record, from);
    return Double.isInfinite(metres)
        ? Text.plain("")
        : Text.of("survey.away", Amount.grouped(BigDecimal.valueOf(metres), 0));
  }

  private static double metres(FieldRecord record, @Nullable Position from) {
    Position position = Position.of(record);
    return from == null || position == null ? Double.POSITIVE_INFINITY : from.metresTo(position);
  }

  /** The nearest first, and by address where the distance is not known. */
  private static Comparator<FieldRecord> order(@Nullable Position near) {
    return Comparator.<FieldRecord>comparingDouble(record -> metres(record, near))
        .thenComparing(record -> record.text("place", ""))
        .thenComparing(FieldRecord::id);
  }

  private static boolean mentions(FieldRecord record, String words) {
    String town = record.municipality();
    return Address.key(record.text("place", ""), town).contains(Address.key(words, town))
        || Houses.number(record).equals(words);
  }

  private static <T> List<T> first(List<T> all, int most) {
    return all.subList(0, Math.min(most, all.size()));
  }
}

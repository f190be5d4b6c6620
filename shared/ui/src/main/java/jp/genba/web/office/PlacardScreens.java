package jp.genba.web.office;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import gg.jte.generated.web.JtePlacardGenerated;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.genba.damage.Scope;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.placard.Placard;
import jp.genba.placard.Placards;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** 応急危険度判定: the count of each colour, each building's standing notice, and the placard to print. */
public final class PlacardScreens {
  private static final int MOST_LISTED = 100;

  private PlacardScreens() {}

  static Reply list(ScreenContext context) {
    Placards placards = context.read(records -> Placards.of(records, context.scope()));
    List<Placard> latest =
        placards.all().stream()
            .sorted(comparing(Placard::current, Query.BY_TIME.reversed()))
            .limit(MOST_LISTED)
            .collect(toList());
    return context
        .pages()
        .page(
            Text.of("running.placards"),
            Note.notice(Tone.INFO, placards.tally()),
            Note.quiet(Placard.notice()),
            Action.go(
                    Text.of("running.record", RecordType.PLACARD.label()),
                    Url.of("/entry", "type", RecordType.PLACARD.id()))
                .primary()
                .onlyIf(context.access().mayRecord()),
            Rows.of(
                latest,
                placard ->
                    new Rows.Row(
                        building(placard),
                        Url.record(placard.current().id()),
                        tone(placard),
                        List.of(Text.plain(placard.current().at())),
                        badges(placard))),
            Note.cut(latest.size(), placards.all().size()));
  }

  /** These are the placard's own colours, and no alert level. */
  public static Tone tone(Placard placard) {
    return placard.colour().equals("green")
        ? Tone.GOOD
        : placard.colour().equals("yellow") ? Tone.WARNING : Tone.ERROR;
  }

  private static View badges(Placard placard) {
    return View.of(
        Note.badge(tone(placard), placard.verdict()),
        Note.badge(Tone.ERROR, Text.of("field.asbestos")).onlyIf(placard.asbestos()));
  }

  public static Text building(Placard placard) {
    String words =
        Spelling.strip(
            placard.stating("title").text("title", "")
                + " "
                + placard.stating("place").text("place", ""));
    return words.isEmpty()
        ? Text.of(
            "text.pair", placard.stating("lat").show("lat"), placard.stating("lon").show("lon"))
        : Text.plain(words);
  }

  public static Optional<Placard> placardOf(ScreenContext context, FieldRecord record) {
    Office town = Hokkaido.find(record.municipality());
    return !record.is(RecordType.PLACARD) || town == null
        ? Optional.empty()
        : context
            .read(records -> Placards.of(records, new Scope(town, record.drill(), null)))
            .find(record.id());
  }

  /** On a judgement's page: the notice that stands on that building, and all its judgements. */
  public static View beside(ScreenContext context, FieldRecord record) {
    return placardOf(context, record)
        .<View>map(
            placard -> {
              String again = Url.of("/entry", "type", RecordType.PLACARD.id());
              for (Map.Entry<String, JsonElement> field : placard.rejudge().entrySet()) {
                again = Url.of(again, field.getKey(), Json.typed(field.getValue()));
              }
              return Box.card(
                  Text.of("running.standing-placard"),
                  Box.line(badges(placard)),
                  Rows.of(
                          placard.history(),
                          each ->
                              Rows.Row.of(
                                  each.show("judgement"),
                                  Url.record(each.id()),
                                  Text.plain(List.of(each.at(), each.by()))))
                      .onlyIf(placard.history().size() > 1),
                  Box.line(
                      Action.go(
                          Text.of("running.print-placard"), Url.of("/placard", "id", record.id())),
                      Action.go(Text.of("running.judge-again"), again)
                          .onlyIf(context.access().mayEdit(record)),
                      Action.go(
                              Text.of("survey.this-house"),
                              Url.of("/survey/house", "placard", record.id()))
                          .onlyIf(context.access().mayEdit(record))));
            })
        .orElse(View.NONE);
  }

  static Reply print(ScreenContext context) {
    Placard placard =
        placardOf(context, context.access().record(context.request().text("id")))
            .orElseThrow(() -> new Refusal("view.no-such-page"));
    return context
        .pages()
        .printable(
            Text.of("placard.title"),
            out -> JtePlacardGenerated.render(out.html(), null, out, placard));
  }
}

package jp.genba.server.console.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import jp.genba.importing.Findings;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.Question;
import jp.genba.intake.ShownTable;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Request;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * The questions of a file as a form, and the answers that come back from it. The form stays on the
 * page when another file is chosen, so it names the file that its answers are for.
 */
final class AnswerForm {
  private static final String PICKED = "a:";
  private static final String TYPED = "t:";
  private static final int MOST_ASKED = 20;
  private static final int MOST_IN_VIEW = 4;
  private static final int MOST_TABLES = 12;

  private final Request request;
  private final String digest;
  private final Map<String, String> given = new TreeMap<>();
  private final Set<String> shown = new HashSet<>();
  private String meaning = "";

  AnswerForm(Request request, InputFile file) {
    this.request = request;
    this.digest = Digests.sha256(file.bytes()).substring(0, 16);
    for (String prefix : isOfThisFile() ? List.of(PICKED, TYPED) : List.<String>of()) {
      request
          .query()
          .forEach(
              (name, values) -> {
                if (name.startsWith(prefix) && !values.get(values.size() - 1).isBlank()) {
                  given.put(name.substring(prefix.length()), values.get(values.size() - 1));
                }
              });
    }
  }

  boolean isOfThisFile() {
    return !request.has("digest") || request.text("digest").equals(digest);
  }

  /** Adds the answers, and the choices about changed rows. */
  Options addTo(Options options) {
    given.forEach((key, answer) -> options.answer(key + "=" + answer));
    request.query().keySet().stream()
        .filter(name -> isOfThisFile() && name.startsWith("changed") && request.has(name))
        .forEach(name -> options.changed(request.text(name)));
    meaning = options.meaning() + options.knownGaugesOnly();
    return options;
  }

  /** Whether the user has seen the preview for just these answers. */
  boolean wasPreviewed() {
    return !request.has("seen") || request.text("seen").equals(state());
  }

  private String state() {
    return Digests.sha256(digest + given + meaning).substring(0, 16);
  }

  /** The hidden fields. Call it last, since they carry the answers that have no other field. */
  View carried() {
    return View.of(
        Input.hidden("digest", digest),
        Input.hidden("seen", state()),
        View.each(
            given.keySet().stream().filter(key -> !shown.contains(key)).toList(),
            key -> Input.hidden(PICKED + key, requireNonNull(given.get(key)))));
  }

  View open(String file, Findings findings) {
    List<Question> open = findings.questions().stream().filter(Question::isOpen).toList();
    return View.of(
        Note.notice(Tone.WARNING, Text.of("taking.questions", file, open.size())),
        View.each(open.stream().limit(MOST_ASKED).toList(), this::question));
  }

  /** Call it after {@link #tables}, which has the answers about columns. */
  View answered(Findings findings) {
    List<Question> answered =
        findings.questions().stream()
            .filter(each -> !each.isOpen() && !shown.contains(each.key()))
            .toList();
    return Box.fold(
            Text.of("taking.answers", answered.size()),
            answered.size() <= MOST_IN_VIEW,
            View.each(answered, this::question))
        .onlyIf(!answered.isEmpty());
  }

  private View question(Question question) {
    shown.add(question.key());
    String answer = given.getOrDefault(question.key(), "");
    boolean picked = question.options().stream().anyMatch(option -> option.value().equals(answer));
    Input list = list(question, question.text()).with(picked ? answer : "");
    if (!question.typed()) {
      return list;
    }
    Input typed =
        Input.of(Input.Type.TEXT, TYPED + question.key(), question.text())
            .with(picked ? "" : answer);
    return question.options().isEmpty()
        ? typed
        : Box.pair(
            list,
            Input.of(Input.Type.TEXT, typed.name(), Text.of("taking.or-type"))
                .with(typed.values()));
  }

  /** Its first entry leaves things as they are, so only what the user changes is an answer. */
  private Input list(Question question, Text label) {
    Input list =
        Input.of(Input.Type.SELECT, PICKED + question.key(), label)
            .<Question.Option>among(
                question.options(), Question.Option::value, Question.Option::label)
            .with(given.getOrDefault(question.key(), ""));
    if (question.isOpen()) {
      return list.orNone(Text.of("taking.choose"));
    }
    return list.orNone(
        given.containsKey(question.key()) ? Text.of("taking.automatic") : question.answerLabel());
  }

  View tables(Findings findings) {
    return View.of(
        View.each(findings.tables().stream().limit(MOST_TABLES).toList(), this::table),
        Note.cut(MOST_TABLES, findings.tables().size()));
  }

  private View table(ShownTable table) {
    List<Text> headings = new ArrayList<>(List.of(Text.of("taking.row")));
    List<Object> meanings = new ArrayList<>(List.of(Text.of("taking.taken-for")));
    table
        .columns()
        .values()
        .forEach(
            column -> {
              headings.add(column.text());
              meanings.add(meaning(column, Text.plain("")));
            });
    Grid grid = new Grid(headings);
    if (!table.type().isOpen()) {
      grid.row(meanings, true);
    }
    for (SheetRow row : table.rows()) {
      List<Object> cells =
          new ArrayList<>(
              List.of(row.hidden() ? Text.of("taking.hidden-row", row.number()) : row.number()));
      table
          .columns()
          .keySet()
          .forEach(
              column ->
                  cells.add(
                      row.struck().get(column) && !row.cell(column).isEmpty()
                          ? Text.of("taking.struck-cell", Refusal.quote(row.cell(column)))
                          : Refusal.quote(row.cell(column))));
      grid.row(cells, false);
    }
    return Box.fold(
        Text.of("taking.table", table.name(), table.size()),
        true,
        meaning(table.type(), table.type().text()).onlyIf(!table.type().isOpen()),
        grid);
  }

  /** Tables with the same headings share their answers, and the first of them has the lists. */
  private View meaning(Question question, Text label) {
    if (question.isOpen()) {
      return Note.badge(Tone.WARNING, Text.of("ask.undecided"));
    }
    return question.options().isEmpty() || !shown.add(question.key())
        ? Note.inline(question.answerLabel())
        : list(question, label);
  }
}

package jp.genba.server.console.files;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import jp.genba.importing.Correction;
import jp.genba.importing.Findings;
import jp.genba.importing.Format;
import jp.genba.importing.Imported;
import jp.genba.record.FieldRecord;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Text;
import jp.genba.web.record.RecordViews;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * What a file would come to: its questions, its tables as they were read, and what the report
 * gains.
 */
final class ImportPreview {
  private static final int MOST_CORRECTIONS = 30;
  private static final int MOST_IN_VIEW = 8;

  private final ConsoleContext context;
  private final Imported outcome;
  private final AnswerForm answers;

  ImportPreview(ConsoleContext context, Imported outcome, AnswerForm answers) {
    this.context = context;
    this.outcome = outcome;
    this.answers = answers;
  }

  View view() {
    if (outcome.repeated()) {
      return Note.notice(Tone.INFO, Note.lines(outcome.summary()));
    }
    return View.of(outcome.faults().isEmpty() ? clear() : hindered(), answers.carried());
  }

  private View hindered() {
    Findings findings = outcome.findings();
    boolean asks = findings.hasOpenQuestions();
    List<Text> faults = asks ? findings.faults() : outcome.faults();
    View listed = Note.notice(Tone.ERROR, Note.lines(faults));
    return View.of(
        asks ? answers.open(outcome.file(), findings) : listed,
        Picker.again(Text.of("taking.answered"), false).onlyIf(asks),
        Box.fold(Text.of("taking.faults"), false, listed).onlyIf(asks && !faults.isEmpty()),
        answers.tables(findings),
        answers.answered(findings),
        notes(),
        Note.of(Text.of("intake.nothing-stored")).onlyIf(!asks),
        Picker.again(Text.of("taking.preview-again"), false));
  }

  private View clear() {
    if (outcome.format() == Format.PLACE_NAMES) {
      return View.of(
          Note.notice(Tone.INFO, Note.lines(outcome.notes())),
          Note.of(Text.of("intake.dry-run")),
          Picker.again(Text.of("taking.store"), true));
    }
    RecordViews views = RecordViews.of(context);
    Imported.Counts counts = outcome.counts();
    Grid gains = Grid.headed("taking.gain-row", "taking.gain");
    outcome.findings().gains().forEach(gain -> gains.row(gain.row(), gain.figures()));
    return View.of(
        Note.notice(
            Tone.INFO,
            Text.of(
                "taking.would",
                outcome.file(),
                requireNonNull(outcome.format()).label(),
                counts.created(),
                counts.edited(),
                counts.unchanged(),
                counts.skipped())),
        gains,
        notes(),
        answers.tables(outcome.findings()),
        answers.answered(outcome.findings()),
        Box.fold(
                Text.of("taking.first", outcome.first().size()),
                outcome.first().size() <= MOST_IN_VIEW,
                Rows.of(
                    outcome.first(),
                    record ->
                        Rows.Row.of(
                            views.title(record), "", views.origin(record), figures(views, record))))
            .onlyIf(!outcome.first().isEmpty()),
        corrections(views),
        Picker.again(Text.of("taking.store"), true));
  }

  /** A file whose rows all have faults is not an empty one. */
  private View notes() {
    List<Text> notes =
        outcome.notes().stream()
            .filter(note -> outcome.faults().isEmpty() || !note.key().equals("intake.no-records"))
            .toList();
    return Note.notice(Tone.WARNING, Note.lines(notes)).onlyIf(!notes.isEmpty());
  }

  /**
   * One choice for all the rows, as for another district's ledger, and one for each that differs.
   */
  private View corrections(RecordViews views) {
    List<Correction> corrections = outcome.corrections();
    noteShown(context, corrections.stream());
    boolean several = corrections.size() > 1;
    View each =
        View.each(
            corrections.stream().limit(MOST_CORRECTIONS).toList(),
            one -> {
              Input choice =
                  decision(
                          "changed-" + one.row(),
                          one.row() + "=",
                          Text.of("text.at", one.place(), one.differences()))
                      .hinted(
                          Text.of(
                              "taking.held", views.title(one.held()), views.origin(one.held())));
              return several ? choice.orNone(Text.of("taking.as-all")) : choice;
            });
    return View.of(
            Note.notice(Tone.WARNING, Text.of("taking.corrections", corrections.size())),
            decision("changed", "", Text.of("taking.all-rows", corrections.size())).onlyIf(several),
            each)
        .onlyIf(!corrections.isEmpty());
  }

  /** A correction quotes the record that is held. */
  static void noteShown(ConsoleContext context, Stream<Correction> corrections) {
    corrections
        .limit(MOST_CORRECTIONS)
        .map(Correction::held)
        .filter(FieldRecord::hasPersonalDetails)
        .forEach(context.access()::sawPersonal);
  }

  /** The numbers that were read, where a column taken for another would show. */
  private static Text figures(RecordViews views, FieldRecord record) {
    return Text.plain(
        views.words().details(record).stream()
            .filter(
                each -> record.number(each.field()) != null && !record.mayBePersonal(each.field()))
            .map(each -> Text.of("text.at", each.label(), each.value()))
            .toList());
  }

  private Input decision(String name, String prefix, Text question) {
    return Input.of(Input.Type.RADIO, name, question)
        .with(answers.isOfThisFile() ? context.request().text(name) : "")
        .<String>among(
            List.of("correct", "add", "skip"),
            word -> prefix + word,
            word -> Text.of("taking." + word));
  }
}

package jp.genba.export;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.Flag;
import jp.genba.record.Kind;
import jp.genba.record.RecordType;
import jp.genba.record.Several;
import jp.genba.record.SurveyFields;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** An empty ledger for one type of record, which imports once it is filled in. */
public record Template(RecordType type, Language language) {
  private static final Text GUIDE = Text.of("export.guide");
  private static final Set<String> BOOKKEEPING =
      Set.of("serial", "drill", "withdrawn", "duplicateOf", "timeDoubtful", "accepted");

  /** Refuses a type that is not kept in ledgers. */
  public Template {
    if (!types().contains(type)) {
      throw new Refusal(
          "export.no-template", type.id(), types().stream().map(RecordType::id).collect(toList()));
    }
  }

  /** The observations that have a column of their own, by which a ledger of them is known. */
  public static List<RecordType> types() {
    return RecordType.observed().stream()
        .map(RecordType::parse)
        .filter(type -> !type.fields().stream().allMatch(Columns::isCommon))
        .collect(toList());
  }

  /** Whether this is the sheet that explains a template, and so holds no records. */
  public static boolean isGuide(String sheet) {
    return Arrays.stream(Language.values()).anyMatch(each -> GUIDE.in(each).equals(sheet));
  }

  public String guideName() {
    return GUIDE.in(language);
  }

  /**
   * The 整理番号 leads, since it is what makes a corrected row known again. A ledger states the grade
   * of a survey, and not its answers.
   */
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(List.of(requireNonNull(type.field("serial"))));
    type.fields().stream()
        .filter(field -> !BOOKKEEPING.contains(field.name()) && !SurveyFields.has(field.name()))
        .forEach(fields::add);
    return fields;
  }

  public List<String> headings() {
    return Columns.headings(fields(), language);
  }

  /** The words that the field may hold; none if it is not a choice. */
  public List<String> choices(Field field) {
    Kind kind = field.kind() instanceof Several several ? several.each() : field.kind();
    if (kind instanceof Choice choice) {
      return choice.ids().stream().map(id -> Columns.word(choice, id, language)).collect(toList());
    }
    return kind instanceof Flag
        ? List.of(Text.of("record.yes").in(language), Text.of("record.no").in(language))
        : List.of();
  }
}

package jp.genba.web.entry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import jp.genba.display.RecordWords;
import jp.genba.office.Bureau;
import jp.genba.record.Field;
import jp.genba.record.FormRow;
import jp.genba.record.Measure;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.record.SurveyFields;
import jp.genba.record.Token;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.View;

/**
 * Lays out a form from its record type's declaration: what matters first, and the rare folded away.
 */
final class FormLayout {
  private static final Set<String> WHERE = Set.of("place", "lat", "lon", "accuracy");
  private static final Set<String> RARE =
      Set.of("at", "municipality", "note", "incident", "serial", "designatedBody", "source");
  private static final Set<RecordType> WITHOUT_A_PLACE =
      Set.of(
          RecordType.GAUGE,
          RecordType.SIGNAL,
          RecordType.OUTAGE,
          RecordType.WEATHER,
          RecordType.HEADCOUNT,
          RecordType.GATE_STATE,
          RecordType.SHELTER_STATE);

  private static final Set<RecordType> REPORTED =
      Set.of(
          RecordType.CASUALTY,
          RecordType.BUILDING,
          RecordType.DAMAGE,
          RecordType.OUTAGE,
          RecordType.HEADCOUNT,
          RecordType.CLOSURE,
          RecordType.ISOLATION,
          RecordType.TURNOUT,
          RecordType.HELP_REQUEST,
          RecordType.HEADQUARTERS);

  private final ScreenContext context;
  private final EntryForm form;
  private final Map<String, List<String>> typed;
  private final FormInputs controls;
  private final FormOptions options;

  /** Takes what a draft of this form holds; empty if there is none. */
  FormLayout(ScreenContext context, EntryForm form, Map<String, List<String>> typed) {
    this.context = context;
    this.form = form;
    this.typed = typed;
    this.options = new FormOptions(context, context.read(RecordWords::of));
    this.controls = new FormInputs(context, form, typed, options);
  }

  View all() {
    boolean placed = !WITHOUT_A_PLACE.contains(form.type()) && !form.type().isOfficeWide();
    List<Field> open = form.fields().stream().filter(this::isAsked).collect(toList());
    Predicate<Field> personal = field -> form.type().mayBePersonal(field.name());
    Predicate<Field> rare =
        field ->
            (RARE.contains(field.name()) || field.is(Field.Trait.DETAIL))
                // The report asks for every building's loss.
                && !field.name().equals("lossYen")
                && !(field.name().equals("municipality") && showsMunicipality())
                && !(field.name().equals("incident") && needsIncident());
    Predicate<Field> where = field -> WHERE.contains(field.name());
    View place =
        PlaceInputs.of(
            context.office(), name -> controls.of(requireNonNull(form.type().field(name))));
    View photos = Picker.photos(typed.getOrDefault("photo", List.of()));
    View people =
        Box.fold(
                Text.of("entry.personal"),
                false,
                Note.quiet(Text.of("entry.personal-note")),
                inputs(open, personal))
            .onlyIf(open.stream().anyMatch(personal));
    // A householder's name is asked for in the survey, and seldom with a quick estimate.
    boolean building = form.type() == RecordType.BUILDING;
    FormRow row =
        form.type() == RecordType.DAMAGE ? FormRow.find(Json.string(form.context(), "item")) : null;
    return View.of(
        View.each(open, field -> Input.hidden("shown", field.name())),
        // The form's map then fills in the quantity from the area that is drawn.
        Input.hidden("inHectares", "true").onlyIf(row != null && row.isArea()),
        inputs(open, personal.or(rare).or(where).negate()),
        View.of(place, photos.onlyIf(form.type().role() == RecordType.Role.OBSERVATION))
            .onlyIf(placed),
        people.onlyIf(!building),
        Box.fold(
            Text.of(building ? "entry.more-of-a-building" : "entry.more"),
            form.base() != null,
            inputs(open, rare.and(personal.negate())),
            people.onlyIf(building),
            View.of(place, photos).onlyIf(!placed)));
  }

  /** Bureau staff may be keeping a town's roster as well as their own. */
  private boolean showsMunicipality() {
    return controls.needsMunicipality()
        || (form.type() == RecordType.ROSTER && context.office() instanceof Bureau);
  }

  /**
   * While two incidents are going on, whoever is on the spot knows best which one caused the
   * damage.
   */
  private boolean needsIncident() {
    return REPORTED.contains(form.type())
        && options.incidents().filter(incident -> incident.until() == null).count() > 1;
  }

  /**
   * Leaves out the fields that the form's address already gives, and those that this signal,
   * measure or row does not have.
   */
  private boolean isAsked(Field field) {
    String name = field.name();
    if (field.kind() == Token.RECORD_ID || name.equals("occasion")) {
      return false;
    }
    if (form.type() == RecordType.BUILDING && SurveyFields.isOfAnySurvey(name)) {
      // The survey has its own form. Here its result can only be corrected or taken back.
      return Set.of("survey", "certifiedGrade").contains(name) && form.context().has(name);
    }
    Measure measure =
        form.type() == RecordType.WEATHER
            ? Measure.find(Json.string(form.context(), "measure"))
            : null;
    if (name.equals("river") && measure != null) {
      return measure.isByRiver();
    }
    Signal signal =
        form.type() == RecordType.SIGNAL
            ? Signal.find(Json.string(form.context(), "signal"))
            : null;
    if (name.equals("arrival")) {
      return signal == Signal.TSUNAMI;
    }
    if (name.equals("site") && signal != null) {
      return signal.about() == Signal.About.SITE;
    }
    if (name.equals("lossYen") && form.type() == RecordType.DAMAGE) {
      FormRow row = FormRow.find(Json.string(form.context(), "item"));
      return row == null || row.priced();
    }
    return !form.decides(field) && !(name.equals("gauge") && form.given().containsKey(name));
  }

  private View inputs(List<Field> fields, Predicate<Field> wanted) {
    // A building's class appears right under the answers that decide it.
    return View.each(
        fields.stream().filter(wanted).collect(toList()),
        field ->
            View.of(controls.of(field), Form.previewSlot().onlyIf(field.name().equals("grade"))));
  }
}

package jp.genba.web.entry;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.Flag;
import jp.genba.record.FormRow;
import jp.genba.record.Kind;
import jp.genba.record.Reference;
import jp.genba.record.Several;
import jp.genba.record.Shape;
import jp.genba.record.Signal;
import jp.genba.record.Token;
import jp.genba.record.Words;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Input;

/** The control for one field of a form, by the field's kind, with what it holds so far. */
final class FormInputs {
  private static final int MOST_IN_VIEW = 10;

  private final ScreenContext context;
  private final EntryForm form;
  private final Map<String, List<String>> typed;
  private final FormOptions options;

  FormInputs(
      ScreenContext context, EntryForm form, Map<String, List<String>> typed, FormOptions options) {
    this.context = context;
    this.form = form;
    this.typed = typed;
    this.options = options;
  }

  boolean needsMunicipality() {
    return context.office() instanceof Bureau && !form.type().isOfficeWide();
  }

  Input of(Field field) {
    Input input = blank(field, field.kind().within(form.context()));
    List<String> values =
        typed.isEmpty() ? form.initial(field) : typed.getOrDefault(field.name(), List.of());
    Text hint = worded("hint", field, Text.of("entry.hint." + field.name()));
    Input filled =
        (hint.exists() ? input.hinted(hint) : input)
            .with(input.type() == Input.Type.CHECKS ? values : List.of(String.join(",", values)));
    return keepingUnlisted(field, field.name().equals("level") ? filled.focus() : filled);
  }

  /** A value that the list no longer offers must not be changed just by opening the form. */
  private Input keepingUnlisted(Field field, Input input) {
    boolean listed = input.options().stream().anyMatch(input::isChosen);
    if (listed
        || input.value().isEmpty()
        || (input.type() != Input.Type.SELECT && input.type() != Input.Type.RADIO)) {
      return input;
    }
    List<Input.Option> offered = new ArrayList<>(input.options());
    Text name =
        field.kind() == Reference.GAUGE || field.kind() == Reference.SITE
            ? options.words().plans().nameOf((Reference) field.kind(), input.value())
            : Hokkaido.nameOf(input.value());
    offered.add(new Input.Option(input.value(), name));
    return input.among(offered);
  }

  private Input blank(Field field, Kind kind) {
    String name = field.name();
    boolean required = field.is(Field.Trait.REQUIRED);
    if (kind.equals(Shape.KIND)) {
      // The form's map draws it.
      return Input.hidden(name, "");
    }
    if (kind instanceof Choice choice) {
      Input input =
          choices(
              choice.ids().size() <= MOST_IN_VIEW ? Input.Type.RADIO : Input.Type.SELECT,
              field,
              choice);
      return required && input.type() == Input.Type.RADIO
          ? input
          : input.orNone(
              required ? Text.of("entry.choose") : worded("none", field, Text.of("entry.none")));
    }
    if (kind instanceof Several several && several.each() instanceof Choice choice) {
      return choices(Input.Type.CHECKS, field, choice);
    }
    if (kind instanceof Flag) {
      return required
          ? Input.of(Input.Type.RADIO, name, field.label())
              .<Boolean>among(
                  List.of(true, false),
                  String::valueOf,
                  value -> kind.show(new JsonPrimitive(value)))
          : Input.tick(name, field.label());
    }
    if (kind instanceof Amount amount) {
      return Input.of(
          amount.decimals() == 0 ? Input.Type.WHOLE : Input.Type.DECIMAL,
          name,
          withUnit(field, amount));
    }
    if (kind instanceof Reference reference) {
      return Input.of(Input.Type.SELECT, name, field.label())
          .among(options.of(reference))
          .orNone(Text.of("entry.no-" + name));
    }
    if (kind == Token.MUNICIPALITY) {
      Office office = context.office();
      return office instanceof Municipality town && context.access().crossesBorders()
          ? Input.office(name, field.label(), Hokkaido.municipalities()).orNone(town.name())
          : Input.office(name, field.label(), office.municipalities())
              .orNone(needsMunicipality() ? Text.of("entry.choose") : office.name());
    }
    Input.Type type =
        kind == Token.TIME
            ? Input.Type.TIME
            : kind.equals(Words.PARAGRAPHS) ? Input.Type.PARAGRAPHS : Input.Type.TEXT;
    Map<String, Text> offered =
        options.words().plans().handbook(context.office()).suggestions(form.type(), name);
    Input input = Input.of(type, name, field.label());
    // An office with no tiers on file is offered only the stand-down, and must type its own.
    if (offered.isEmpty() || offered.keySet().equals(Set.of(Plan.NO_TIER))) {
      return input.among(
          Set.of("area", "shelter").contains(name) ? options.inUse(form.type(), name) : List.of());
    }
    // Where the stored values are ids, they are picked by their names and never typed.
    boolean ids =
        offered.entrySet().stream()
            .anyMatch(each -> !each.getKey().equals(each.getValue().in(Language.JA)));
    Input listed =
        (ids ? Input.of(Input.Type.SELECT, name, field.label()) : input)
            .<Map.Entry<String, Text>>among(
                offered.entrySet(), Map.Entry::getKey, Map.Entry::getValue);
    return ids ? listed.orNone(Text.of("entry.choose")) : listed;
  }

  /** This type's own words for a field, where the usual ones would mislead. */
  private Text worded(String part, Field field, Text usual) {
    Text own = Text.of("entry." + part + "." + form.type().id() + "." + field.name());
    return own.exists() ? own : usual;
  }

  private Input choices(Input.Type type, Field field, Choice choice) {
    List<String> ids = new ArrayList<>(choice.ids());
    // Scales run from the mildest, but a dwelling is recorded most, and setting up comes first.
    if (Set.of("use", "state", "progress").contains(field.name())) {
      Collections.reverse(ids);
    }
    Signal signal =
        field.name().equals("value") ? Signal.find(Json.string(form.context(), "signal")) : null;
    // Stored records may have this grade, but JMA issues no such warning for a tsunami.
    if (signal == Signal.TSUNAMI && form.base() == null) {
      ids.remove("danger");
    }
    boolean levelled =
        signal == Signal.RAIN || signal == Signal.LANDSLIDE || signal == Signal.SURGE;
    return Input.of(type, field.name(), field.label())
        .<String>among(
            ids,
            id -> id,
            id ->
                levelled && !id.equals("none")
                    ? Text.of("entry.with-level", choice.ids().indexOf(id) + 1, choice.label(id))
                    : choice.label(id));
  }

  private Text withUnit(Field field, Amount amount) {
    FormRow row =
        field.name().equals("quantity") ? FormRow.find(Json.string(form.context(), "item")) : null;
    if (row != null) {
      return Text.of("text.aside", field.label(), row.unitLabel());
    }
    Text unit = Text.of("record.unit." + amount.unit(), "");
    String japanese = unit.in(Language.JA).trim();
    return japanese.isEmpty()
        ? worded("label", field, field.label())
        : Text.of("text.aside", field.label(), Text.both(japanese, unit.in(Language.EN).trim()));
  }
}

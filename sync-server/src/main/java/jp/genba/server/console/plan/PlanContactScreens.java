package jp.genba.server.console.plan;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import jp.genba.plan.Plan;
import jp.genba.server.plan.ContactEdits;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** A plan's own contacts. */
final class PlanContactScreens {
  private static final Plan.Contact NOBODY =
      new Plan.Contact("", Text.plain(""), "", Text.plain(""));

  private PlanContactScreens() {}

  static View list(PlanEditor editor) {
    List<Plan.Contact> contacts = editor.plan().contacts();
    return Box.card(
        Text.of("planning.contacts"),
        Rows.of(
                IntStream.range(0, contacts.size()).boxed().toList(),
                index ->
                    Rows.Row.of(
                        contacts.get(index).shown(), editor.address("/plan/contact", "n", index)))
            .orElse(Text.of("planning.no-contacts")),
        Box.line(Action.go(Text.of("planning.add-contact"), editor.address("/plan/contact"))));
  }

  static Reply form(PlanEditor editor) {
    boolean isNew = !editor.request().has("n");
    Plan.Contact contact =
        isNew
            ? NOBODY
            : editor.plan().contacts().stream()
                .skip(editor.request().number("n"))
                .findFirst()
                .orElseThrow(() -> new Refusal("planning.gone"));
    String name = contact.name().in(Language.JA);
    Object[] which = {"n", editor.text("n"), "was", name};
    View one =
        Box.card(
            null,
            Form.post(
                editor.address("/plan/contact", which),
                Text.of("planning.keep"),
                PlanEditor.line("name", "planning.contact-name", name),
                PlanEditor.line("phone", "planning.phone", contact.phone()),
                PlanEditor.line("about", "planning.about", contact.about().in(Language.JA)),
                Input.of(Input.Type.SELECT, "role", Text.of("planning.role"))
                    .among(
                        ContactEdits.ROLES, role -> role, role -> Text.of("planning.role." + role))
                    .orNone(Text.of("planning.no-role"))
                    .with(contact.id())
                    .hinted(Text.of("planning.role-hint"))
                    .onlyIf(contact.id().isEmpty() || ContactEdits.ROLES.contains(contact.id()))));
    View other =
        isNew
            ? Box.card(
                null,
                Form.post(
                    editor.address("/plan/contact/paste"),
                    Text.of("planning.add-to-draft"),
                    Input.of(Input.Type.PARAGRAPHS, "rows", Text.of("planning.paste-contacts"))
                        .hinted(Text.of("planning.paste-contacts-hint"))))
            : Box.line(
                Action.post(
                        Text.of("planning.remove-contact"),
                        editor.address("/plan/contact/remove", which))
                    .asking(Text.of("planning.remove-ask", name)));
    return editor.page(
        isNew ? Text.of("planning.add-contact") : contact.name(), Box.columns(one, other));
  }

  static Reply save(PlanEditor editor) {
    ContactEdits.Entry entry =
        new ContactEdits.Entry(
            editor.text("name"), editor.text("phone"), editor.text("about"), editor.text("role"));
    return editor.request().has("n")
        ? edit(
            editor, edits -> edits.change(editor.request().number("n"), editor.text("was"), entry))
        : edit(editor, edits -> edits.add(entry));
  }

  static Reply paste(PlanEditor editor) {
    return edit(editor, edits -> edits.paste(editor.text("rows")));
  }

  static Reply remove(PlanEditor editor) {
    return edit(editor, edits -> edits.remove(editor.request().number("n"), editor.text("was")));
  }

  private static Reply edit(PlanEditor editor, Consumer<ContactEdits> edit) {
    return editor.change(file -> edit.accept(new ContactEdits(file)), editor.address("/plan"));
  }
}

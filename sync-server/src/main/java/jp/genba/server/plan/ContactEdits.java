package jp.genba.server.plan;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Changes to a plan's own contacts. They are numbered as {@link Plan#contacts} are. */
public record ContactEdits(PlanFile file) {
  /** The ids by which the common duties look for a number to ring. */
  public static final List<String> ROLES = List.of("bureau", "observatory");

  /**
   * A contact as its form has it.
   *
   * @param role one of {@link #ROLES}, or empty
   */
  public record Entry(String name, String phone, String about, String role) {}

  public void add(Entry entry) {
    YamlMapping contact = YamlMapping.empty();
    write(contact, entry);
    file.root().append("contacts", contact.node());
  }

  /** Adds rows of name, number and subject. A name that is listed already is corrected. */
  public void paste(String pasted) {
    Typed.required(pasted, "planning.paste-contacts");
    for (List<String> row : PastedRows.of(pasted)) {
      List<String> cells = row.size() == 1 ? List.of(row.get(0).split("[、,，]", 3)) : row;
      String name = Typed.words(cells.get(0));
      String phone = cells.size() > 1 ? cells.get(1) : "";
      if (Spelling.key(phone).matches("電話(番号)?|tel|phone|連絡先")) {
        continue;
      }
      String about = cells.stream().skip(2).collect(joining(" "));
      Optional<YamlMapping> known =
          contacts().stream().filter(each -> each.text("name").equals(name)).findFirst();
      try {
        if (known.isPresent()) {
          YamlMapping old = known.get();
          write(
              old,
              new Entry(
                  name,
                  phone.isBlank() ? old.text("phone") : phone,
                  about.isBlank() ? old.text("about") : about,
                  old.text("id")));
        } else {
          add(new Entry(name, phone, about, ""));
        }
      } catch (Refusal refusal) {
        throw refusal.at(Text.plain(Refusal.quote(String.join(" ", row))));
      }
    }
  }

  public void change(int index, String formerName, Entry entry) {
    write(at(index, formerName), entry);
    refuseIfMissed(formerName);
  }

  public void remove(int index, String name) {
    file.root().removeItem("contacts", at(index, name).node());
    refuseIfMissed(name);
  }

  private void refuseIfMissed(String name) {
    try {
      file.plan();
    } catch (Refusal stillNamed) {
      throw new Refusal("planning.contact-in-use", name);
    }
  }

  private void write(YamlMapping contact, Entry entry) {
    contact.set("name", Typed.required(entry.name(), "planning.contact-name"));
    String phone = Typed.words(entry.phone());
    if (!phone.equals(contact.text("phone"))) {
      contact.set("phone", phone(phone));
    }
    contact.set("about", Typed.words(entry.about()));
    String id = contact.text("id");
    if ((id.isEmpty() || ROLES.contains(id)) && !id.equals(entry.role())) {
      String role = ROLES.contains(entry.role()) ? entry.role() : "";
      if (!role.isEmpty() && contacts().stream().anyMatch(each -> each.text("id").equals(role))) {
        throw new Refusal("planning.role-taken", Text.of("planning.role." + role));
      }
      contact.set("id", role);
    }
  }

  /** A typed number in plain digits; empty for none. */
  static String phone(String typed) {
    String phone =
        Spelling.narrow(Typed.words(typed)).replaceAll("(?<=[0-9])[ー−‐―–](?=[0-9])", "-");
    // A spreadsheet drops the first 0 of a number that has no hyphens.
    if (!phone.isEmpty() && (!phone.matches(".*[0-9].*") || phone.matches("[1-9][0-9]{8,9}"))) {
      throw new Refusal("planning.bad-phone", Refusal.quote(phone));
    }
    return phone;
  }

  private List<YamlMapping> contacts() {
    return file.root().mappings("contacts");
  }

  private YamlMapping at(int index, String name) {
    if (index >= contacts().size() || !contacts().get(index).text("name").equals(name)) {
      throw new Refusal("planning.gone");
    }
    return contacts().get(index);
  }
}

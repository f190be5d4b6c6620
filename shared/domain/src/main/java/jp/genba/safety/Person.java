package jp.genba.safety;

import com.google.gson.JsonObject;
import jp.genba.change.Draft;
import jp.genba.compatibility.Internal;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.RecordType;
import jp.genba.text.Spelling;

/** Someone of an office. Two spellings of one name are one person. */
@Internal
public record Person(Office office, String name) {
  /** Whom a record is about: the member that it names, or else its author. */
  public static Person of(FieldRecord record) {
    return new Person(Hokkaido.office(Owners.of(record)), nameIn(record));
  }

  public static String nameIn(FieldRecord record) {
    return record.text("member", record.by());
  }

  public boolean isCalled(String other) {
    return Spelling.key(name).equals(Spelling.key(other));
  }

  /** The same for every spelling of this person. */
  public String key() {
    return office.id() + " " + Spelling.key(name);
  }

  /** A new record about this person. */
  Draft draft(RecordType type, boolean drill) {
    return draft(type, drill, new JsonObject());
  }

  Draft draft(RecordType type, boolean drill, JsonObject more) {
    JsonObject fields = more.deepCopy();
    if (type.field("member") != null) {
      fields.addProperty("member", name);
    }
    if (office instanceof Municipality) {
      fields.addProperty("municipality", office.id());
    }
    if (drill) {
      fields.addProperty("drill", true);
    }
    return Draft.of(type, fields);
  }
}

package jp.genba.sync;

import jp.genba.change.Change;

/** Names a change. Its id need only be unique within its record. */
public record ChangeKey(String record, String id) {
  public static ChangeKey of(Change change) {
    return new ChangeKey(change.record(), change.id());
  }

  static ChangeKey parse(String written) {
    String[] parts = written.split("/", 2);
    return new ChangeKey(parts[0], parts.length > 1 ? parts[1] : "");
  }

  @Override
  public String toString() {
    return record + "/" + id;
  }
}

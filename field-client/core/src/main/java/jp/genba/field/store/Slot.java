package jp.genba.field.store;

import jp.genba.client.Membership;
import jp.genba.store.Sql;

/** Which of a device's two servers. Most devices have only the first. */
public enum Slot {
  FIRST("", ""),
  SECOND("2", "second.");

  private final String suffix;
  private final String prefix;

  Slot(String suffix, String prefix) {
    this.suffix = suffix;
    this.prefix = prefix;
  }

  public Slot other() {
    return this == FIRST ? SECOND : FIRST;
  }

  /** This server's twin of a column or a table. */
  String of(String name) {
    return name + suffix;
  }

  /** The condition that this server is known to have a change. */
  String holds() {
    return "(" + of("state") + " = 'held' AND " + of("held_at") + " IS NOT NULL)";
  }

  Membership membership(Sql sql) {
    return new Membership(sql, prefix, of("anchor"));
  }
}

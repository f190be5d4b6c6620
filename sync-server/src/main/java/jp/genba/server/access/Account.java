package jp.genba.server.access;

import jp.genba.change.Author;
import jp.genba.office.Bureau;
import jp.genba.office.Office;

/** Someone who signs in to the console. */
public record Account(String name, Role role, Office office, boolean disabled) {
  /** Whether the office with that id is within this account's reach. */
  public boolean covers(String officeId) {
    return reachesEverything() || office.covers(officeId);
  }

  /** The administrator of a town's own server has only that town. */
  public boolean reachesEverything() {
    return role == Role.ADMINISTRATOR && office instanceof Bureau;
  }

  public Author author() {
    return new Author(name, office, true);
  }
}

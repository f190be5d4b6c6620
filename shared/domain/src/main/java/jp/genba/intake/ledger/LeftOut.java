package jp.genba.intake.ledger;

/** Ends the reading of a row that gives no record. */
final class LeftOut extends RuntimeException {
  /** The user said so, or has yet to say. */
  static final String AS_ANSWERED = "table.rows-skipped";

  private final String note;

  /** Takes the key of the note that tells the user. */
  LeftOut(String note) {
    super(note, null, false, false);
    this.note = note;
  }

  String note() {
    return note;
  }
}

package jp.genba.intake.table;

import jp.genba.intake.ledger.CellTimes;

/** Excel's serial numbers for times, for the readers of workbooks. */
public final class Times {
  private Times() {}

  /** The day and time that Excel means by a number, to the second. */
  public static String ofSerial(double days) {
    return CellTimes.ofSerial(days);
  }
}

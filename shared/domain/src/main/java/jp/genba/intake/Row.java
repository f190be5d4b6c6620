package jp.genba.intake;

import jp.genba.change.Draft;
import jp.genba.compatibility.Internal;
import jp.genba.text.Text;

/**
 * One record as a file gives it.
 *
 * @param key names the row to the user and in options: {@code 12}, or {@code 住家!12} in a workbook
 * @param place leads a message about it
 * @param table names its table, since each of a file's tables may number its rows from 1
 * @param timeAssumed whether it is of a thing that is counted once, and its time comes from a title
 *     or a default
 */
public record Row(
    String key, Text place, Draft draft, @Internal String table, @Internal boolean timeAssumed) {
  public Row(String key, Text place, Draft draft) {
    this(key, place, draft, "", false);
  }
}

package jp.genba.intake;

import jp.genba.change.Draft;
import jp.genba.text.Text;

/**
 * One record as a file gives it.
 *
 * @param key names the row to the user and in options: {@code 12}, or {@code 住家!12} in a workbook
 * @param place leads a message about it
 */
public record Row(String key, Text place, Draft draft) {}

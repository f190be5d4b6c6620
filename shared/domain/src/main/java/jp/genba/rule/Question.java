package jp.genba.rule;

import jp.genba.record.Signal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An input that is missing or too old, and so is worth asking for by radio.
 *
 * @param input the id of the gauge or signal
 * @param signal null when the input is a gauge or a measure
 * @param needed what would make the condition true
 */
public record Question(String input, @Nullable Signal signal, Text needed) {}

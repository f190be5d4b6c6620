package jp.genba.intake.jma;

import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.text.Text;

/**
 * Something that a telegram says of Hokkaido and that no record carries, so a person must read it.
 *
 * @param towns those that it concerns; empty where that is not known
 * @param outdates whether earlier telegrams of the kind may no longer hold
 */
@Internal
public record Omission(List<Municipality> towns, Text why, boolean outdates) {}

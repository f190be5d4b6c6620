package jp.genba.place;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The wards of 札幌市, by which the publishers split its names. No other town in Hokkaido has any. */
final class Wards {
  static final String SAPPORO = "01100";

  /** In the order of their codes, from 01101. */
  private static final List<String> NAMES =
      List.of("中央区", "北区", "東区", "白石区", "豊平区", "南区", "西区", "厚別区", "手稲区", "清田区");

  private static final Pattern CODE = Pattern.compile("0?11(0[1-9]|10)[0-9]?");

  private Wards() {}

  /** The ward with which an address within the town begins; empty for none. */
  static String leading(String address, String municipality) {
    return municipality.equals(SAPPORO)
        ? NAMES.stream().filter(address::startsWith).findFirst().orElse("")
        : "";
  }

  /** The ward that a code or a name such as 札幌市北区 means; empty for none. */
  static String named(String written) {
    Matcher code = CODE.matcher(written);
    return code.matches()
        ? NAMES.get(Integer.parseInt(requireNonNull(code.group(1))) - 1)
        : NAMES.stream().filter(ward -> written.equals("札幌市" + ward)).findFirst().orElse("");
  }
}

package jp.genba.review;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;
import jp.genba.office.Hokkaido;
import jp.genba.text.Language;
import jp.genba.text.Spelling;

/** Sees through the ways of writing one Japanese address: 1丁目2番3号 is １－２－３. */
public final class Address {
  private static final String DIGITS = "〇一二三四五六七八九";
  private static final Pattern KANJI_NUMBER = Pattern.compile("[〇一二三四五六七八九十]{1,4}(?=丁目|番|号|条|線)");
  private static final Pattern JOINER =
      Pattern.compile("([0-9])(?:丁目|番地の?|番の?|号室?|条|線|[のノ](?=[0-9])|[-‐‑–—―−ー])+");
  private static final Pattern NOT_DIGITS = Pattern.compile("[^0-9]+");

  private static final Pattern SPACED_NUMBERS = Pattern.compile("(?<=[0-9])[ \\t-\\r]+(?=[0-9])");
  private static final Pattern LOOSE_DASH = Pattern.compile("-(?![0-9])");

  private static final Pattern BLOCK = Pattern.compile("^.*(丁目|[0-9]線)");
  private static final Pattern HOUSE_NUMBER = Pattern.compile("[0-9]+(番地?|号)?([ ].*)?$");
  private static final Pattern DISTRICT =
      Pattern.compile("^(([^0-9 ]*区)?[東西南北]?[0-9]+(条|線)[東西南北]?|[^0-9 ]+)");
  private static final Pattern VICINITY = Pattern.compile(" 付近([(（][^)）]*[)）])?$");

  private static final ConcurrentMap<String, Pattern> LEADS = new ConcurrentHashMap<>();

  private Address() {}

  /** Whether it is a name that was filled in from a position, and so is no one house's address. */
  @Internal
  public static boolean isVague(String written) {
    return VICINITY.matcher(written).find();
  }

  /** The address in one spelling that keeps its units: 花川北5条3丁目 of 石狩市花川北五条三丁目. */
  @Internal
  public static String spelled(String written, String municipality) {
    return withOneKe(inArabic(withoutLead(written, municipality)));
  }

  private static String withoutLead(String written, String municipality) {
    String narrow = Spelling.narrow(written);
    String key =
        Spelling.key(
            Spelling.hasAny(narrow, " \t\n\u000b\f\r")
                ? SPACED_NUMBERS.matcher(narrow).replaceAll("-")
                : narrow);
    return LEADS.computeIfAbsent(municipality, Address::lead).matcher(key).replaceFirst("");
  }

  public static String key(String written, String municipality) {
    String key = JOINER.matcher(inArabic(withoutLead(written, municipality))).replaceAll("$1-");
    return withOneKe(LOOSE_DASH.matcher(key).replaceAll(""));
  }

  private static String withOneKe(String address) {
    return address.replace('ヶ', 'ケ').replace('ヵ', 'ケ').replace('が', 'ケ');
  }

  /** The address without its house number, which the next house shares: 本町1丁目 of 本町1丁目2-3. */
  @Internal
  public static String street(String written) {
    String plain = VICINITY.matcher(Spelling.strip(Spelling.narrow(written))).replaceFirst("");
    Matcher block = BLOCK.matcher(plain);
    return block.find() ? block.group() : HOUSE_NUMBER.matcher(plain).replaceFirst("");
  }

  /** The named part of an address, such as 本町 or 北5条西; empty where it has none. */
  @Internal
  public static String district(String written, String municipality) {
    String plain = Spelling.strip(Spelling.narrow(written));
    plain = LEADS.computeIfAbsent(municipality, Address::lead).matcher(plain).replaceFirst("");
    Matcher name = DISTRICT.matcher(inArabic(plain).trim());
    return name.find() ? name.group() : "";
  }

  private static String inArabic(String address) {
    if (!Spelling.hasAny(address, DIGITS + "十")) {
      return address;
    }
    StringBuffer plain = new StringBuffer();
    Matcher number = KANJI_NUMBER.matcher(address);
    while (number.find()) {
      number.appendReplacement(plain, arabic(number.group()));
    }
    return number.appendTail(plain).toString();
  }

  /** What may stand before the district in this municipality's addresses. */
  private static Pattern lead(String municipality) {
    String town = Hokkaido.nameOf(municipality).in(Language.JA);
    return Pattern.compile("^(北海道)?((.{1,3}郡)?" + Pattern.quote(town) + ")?(大?字)?");
  }

  private static String arabic(String kanji) {
    String filled = kanji.replaceFirst("^十", "一十").replaceFirst("十$", "〇").replace("十", "");
    StringBuilder digits = new StringBuilder();
    filled.chars().forEach(each -> digits.append(DIGITS.indexOf(each)));
    return digits.toString();
  }

  /** Whether both give house numbers, and these rule out that they are one place. */
  static boolean contradict(String key, String otherKey) {
    String one = numbers(key);
    String other = numbers(otherKey);
    return !one.contains(other) && !other.contains(one);
  }

  private static String numbers(String key) {
    return NOT_DIGITS.matcher("-" + key + "-").replaceAll("-");
  }
}

package jp.genba.place;


import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.text.Spelling;

/** One town's places, found by what people type. */
final class NameIndex {
  /** Names with one spelling that lie further apart than this are different places. */
  private static final int SAME_PLACE_METRES = 1_000;

  /** After a name, this shows that the address means a longer name, which the list lacks. */
  private static final Pattern FURTHER_NAME = Pattern.compile("[^0-9]{0,4}[0-9]+[条丁]");

  private static final Pattern HOUSE_OR_VICINITY = Pattern.compile("$|[0-9]|付近|地[区内先]");

  /** What the names of one neighbourhood add to its own, as 5条3丁 does to 花川北. */
  private static final Pattern NUMBERED_PART = Pattern.compile("[東西南北]?[0-9]+[条丁].*");

  private static final Pattern ENDS_IN_A_NUMERAL = Pattern.compile("[〇一二三四五六七八九十]$");

  private record Name(String form, Place place) {}

  /** An address as it is compared, and the ward that it named. */
  private record Typed(String ward, String form) {
    boolean allows(Name name) {
      return ward.isEmpty() || name.place.ward().isEmpty() || ward.equals(name.place.ward());
    }
  }

  private final String municipality;
  private final List<Name> names = new ArrayList<>();
  private final Map<String, List<Name>> byStart = new HashMap<>();
  private final List<Place> places = new ArrayList<>();

  /** Of a place that is given twice, the first stands. */
  NameIndex(String municipality, List<Place> given) {
    this.municipality = municipality;
    Map<String, List<Place>> seen = new HashMap<>();
    for (Place place : given) {
      String form = Overlap.form(place.name(), municipality);
      List<Place> namesakes = seen.computeIfAbsent(form, first -> new ArrayList<>(1));
      if (namesakes.stream().noneMatch(other -> isSame(place, other))) {
        namesakes.add(place);
        places.add(place);
        // An old village that is now a 大字 is spoken of without its 村.
        Stream.of(form, form.replaceFirst("(?<=..)村$", ""))
            .distinct()
            .filter(each -> !each.isEmpty())
            .forEach(each -> names.add(new Name(each, place)));
      }
    }
    names.sort(
        Comparator.<Name>comparingInt(name -> name.form.length())
            .thenComparing(Name::form)
            .thenComparing(name -> name.place.address()));
    names.forEach(
        name -> byStart.computeIfAbsent(start(name.form, 2), first -> new ArrayList<>()).add(name));
  }

  private static boolean isSame(Place one, Place other) {
    return (one.ward().isEmpty() || other.ward().isEmpty())
        ? one.position().metresTo(other.position()) <= SAME_PLACE_METRES
        : one.ward().equals(other.ward());
  }

  /** So many characters, but never a unit, which may be left out. */
  private static String start(String form, int length) {
    return form.substring(0, Overlap.isDigit(form.charAt(0)) ? 1 : Math.min(length, form.length()));
  }

  List<Place> places() {
    return places;
  }

  /** A numeral at the end may be a number whose unit is still to come: 花川北五条三. */
  private List<Typed> readings(String written) {
    String form = Overlap.form(written, municipality);
    String ward = Wards.leading(form, municipality);
    List<String> forms = new ArrayList<>(List.of(form));
    if (ENDS_IN_A_NUMERAL.matcher(form).find()) {
      forms.add(
          0, Overlap.form(Spelling.strip(written) + "条", municipality).replaceFirst("条$", ""));
    }
    return forms.stream()
        .map(each -> new Typed(ward, each.substring(ward.length())))
        .filter(typed -> !typed.form.isEmpty())
        .collect(toList());
  }

  private Stream<Name> beginningLike(Typed typed) {
    return Stream.of(start(typed.form, 1), start(typed.form, 2))
        .distinct()
        .flatMap(start -> byStart.getOrDefault(start, List.of()).stream())
        .filter(typed::allows);
  }

  /** The places that the address lies in: none, one, or several that it does not tell apart. */
  List<Place> containing(String address) {
    Set<Place> best = new LinkedHashSet<>();
    int leastLeft = Integer.MAX_VALUE;
    for (Typed typed : readings(address)) {
      for (Name name : beginningLike(typed).collect(toList())) {
        Overlap overlap = Overlap.of(name.form, 0, typed.form);
        String rest =
            overlap == null || overlap.inName() < name.form.length()
                ? null
                : typed.form.substring(overlap.inText());
        if (rest != null && rest.length() <= leastLeft && mayFollow(name, rest)) {
          if (rest.length() < leastLeft) {
            best.clear();
          }
          leastLeft = rest.length();
          best.add(name.place);
        }
      }
    }
    return new ArrayList<>(best);
  }

  /** Whether it is the whole name of this place, and no more. */
  boolean isNameOf(String written, Place place) {
    return readings(written).stream()
        .anyMatch(
            typed ->
                beginningLike(typed)
                    .anyMatch(
                        name ->
                            name.place.equals(place)
                                && new Overlap(name.form.length(), typed.form.length())
                                    .equals(Overlap.of(name.form, 0, typed.form))));
  }

  /** A name of one character begins many words that are no address. */
  private static boolean mayFollow(Name name, String rest) {
    return !FURTHER_NAME.matcher(rest).lookingAt()
        && (name.form.length() > 1 || HOUSE_OR_VICINITY.matcher(rest).lookingAt());
  }

  /** The numbered parts of the neighbourhood that the address names, such as 花川北 or 花川北5条. */
  List<Place> partsOf(String address) {
    return readings(address).stream()
        .flatMap(typed -> beginningLike(typed).filter(name -> isPart(name, typed)))
        .map(Name::place)
        .distinct()
        .collect(toList());
  }

  private static boolean isPart(Name name, Typed typed) {
    Overlap overlap = Overlap.of(name.form, 0, typed.form);
    return overlap != null
        && overlap.inText() == typed.form.length()
        && !Overlap.isDigit(name.form.charAt(overlap.inName() - 1))
        && NUMBERED_PART.matcher(name.form.substring(overlap.inName())).matches();
  }

  /**
   * The places whose names begin with what was typed, or else have it within, the shortest first.
   */
  Stream<Place> mentioning(String written, boolean atTheStart) {
    List<Typed> readings = readings(written);
    return names.stream().filter(name -> mentions(name, readings, atTheStart)).map(Name::place);
  }

  private static boolean mentions(Name name, List<Typed> readings, boolean atTheStart) {
    for (Typed typed : readings) {
      if (mentions(name.form, typed.form, atTheStart) && typed.allows(name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mentions(String name, String text, boolean atTheStart) {
    for (int at = name.indexOf(text.charAt(0));
        at == 0 || (at > 0 && !atTheStart);
        at = name.indexOf(text.charAt(0), at + 1)) {
      boolean withinANumber =
          at > 0 && Overlap.isDigit(name.charAt(at - 1)) && Overlap.isDigit(name.charAt(at));
      Overlap overlap = withinANumber ? null : Overlap.of(name, at, text);
      if (overlap != null && overlap.inText() == text.length()) {
        return true;
      }
    }
    return false;
  }
}

package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.RecordType;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds each row's municipality: from its code or name, its 共通ID, its address or its caption, and
 * only then from a default. 清水町 may be a district of another town, so such a name is asked about.
 */
final class Towns {
  private static final String NAMES =
      Hokkaido.municipalities().stream()
          .map(town -> town.name().in(Language.JA))
          .sorted(Comparator.comparingInt(name -> -name.length()))
          .collect(joining("|"));
  private static final Pattern LEADING =
      Pattern.compile("(?:〒?[0-9]{3}-[0-9]{4})?(北海道)?(.{1,3}郡)?(" + NAMES + ")");
  private static final Pattern IN_A_TITLE =
      Pattern.compile("(?:(?<![一-龥])|(?<=北海道|郡|年|年度))(" + NAMES + ")(?!内会)");
  private static final Pattern OTHER_PREFECTURE =
      Pattern.compile("(?s)(東京都|京都府|大阪府|[一-龥]{2,3}県).{1,7}[市町村郡区].*|(0[2-9]|[1-4][0-9])[0-9]{4}");
  private static final Pattern COMMON_ID = Pattern.compile("[A-Za-z]([0-9]{5})[0-9]{8}");
  private static final Pattern WARD_OF_SAPPORO =
      Pattern.compile("0?11(0[1-9]|10)|011(0[1-9]|10)[0-9]");
  private static final String DISTRICT = "district";

  private final LedgerTable table;
  private final Gaps gaps;
  private final @Nullable Office office;
  private final @Nullable Office option;
  private final Map<String, Optional<String>> known = new HashMap<>();
  private final Map<Layout, List<Column>> townColumns = new HashMap<>();
  private Set<String> captioned;

  Towns(LedgerTable table, Gaps gaps) {
    this.table = table;
    this.gaps = gaps;
    this.office = table.reading().office();
    this.option =
        Hokkaido.find(table.reading().options().defaults().getOrDefault("municipality", ""));
    Set<String> own = namedIn(table.captions().own());
    this.captioned = own.isEmpty() ? namedIn(table.captions().titles()) : own;
  }

  static Set<String> namedIn(List<String> captions) {
    Set<String> names = new TreeSet<>();
    for (String caption : captions) {
      for (Matcher name = IN_A_TITLE.matcher(caption); name.find(); ) {
        names.add(name.group(1));
      }
    }
    return names;
  }

  /** Takes a caption between rows. Returns whether it names a town for the rows under it. */
  boolean section(String caption) {
    Set<String> named = namedIn(List.of(caption));
    captioned = named.isEmpty() ? captioned : named;
    return !named.isEmpty();
  }

  /** The municipality's code; null where the default stands, or a question is open. */
  @Nullable String of(Layout layout, SheetRow row) {
    List<Column> columns = townColumns.computeIfAbsent(layout, Towns::columnsOf);
    List<String> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(row.cell(column.index())));
    cells.removeIf(CellValues::isNoValue);
    String place = layout.cell(row, "place");
    Matcher id = COMMON_ID.matcher(layout.cell(row, "serial"));
    boolean listed = layout.type() == RecordType.SHELTER || layout.type() == RecordType.HEADCOUNT;
    if (listed
        && (isElsewhere(place)
            || cells.stream().anyMatch(Towns::isElsewhere)
            || (id.matches() && !id.group(1).startsWith("01")))) {
      throw new LeftOut("table.other-prefecture");
    }
    if (cells.size() == 1 && find(cells.get(0)) != null) {
      return find(cells.get(0));
    }
    String stated =
        cells.stream().map(this::find).filter(Objects::nonNull).findFirst().orElse(null);
    // One list gives 泊村 the code of its namesake on 国後島, so a strange code is never outvoted by a
    // name.
    Optional<String> strange =
        cells.stream()
            .filter(
                cell -> find(cell) == null && (stated == null || Shape.of(cell) == Shape.NUMBER))
            .findFirst();
    if (stated != null && !strange.isPresent()) {
      return stated;
    }
    if (id.matches() && find(id.group(1)) != null) {
      return find(id.group(1));
    }
    if (strange.isPresent() || isElsewhere(place)) {
      String written = strange.orElse(place);
      Text where =
          Text.of("text.pair", table.place(row), layout.name(row.cells().indexOf(written)));
      return askWhich(written, where, "ask.unknown-town");
    }
    Matcher leading = LEADING.matcher(Spelling.key(place));
    if (leading.lookingAt()) {
      String name = leading.group(3);
      boolean sure = leading.group(1) != null || leading.group(2) != null || name.endsWith("市");
      String town = sure ? find(name) : unlessADistrict(name, row, usual());
      if (town != null) {
        return town;
      }
    }
    return unstated(layout, columns.isEmpty() ? null : columns.get(0), row);
  }

  private static List<Column> columnsOf(Layout layout) {
    return layout.common().stream()
        .filter(column -> column.is("municipality"))
        .sorted(Comparator.comparingInt(Column::rank))
        .collect(toList());
  }

  private static boolean isElsewhere(String cell) {
    return OTHER_PREFECTURE.matcher(cell).matches();
  }

  private @Nullable String find(String cell) {
    return known.computeIfAbsent(cell, Towns::lookUp).orElse(null);
  }

  private static Optional<String> lookUp(String cell) {
    String key = Spelling.key(cell).replaceFirst("\\.0$", "").replaceFirst("(?<=札幌市).{1,2}区$", "");
    try {
      return Optional.of(Hokkaido.municipality(key).id());
    } catch (Refusal unknown) {
      return WARD_OF_SAPPORO.matcher(key).matches() ? lookUp("札幌市") : Optional.empty();
    }
  }

  /** The town that rows are of unless they say otherwise. */
  private @Nullable String usual() {
    if (option == null && captioned.size() == 1) {
      return find(captioned.iterator().next());
    }
    String answered = table.answers().peek("missing:municipality", List.of(), true);
    return option == null && answered != null ? find(answered) : own();
  }

  private @Nullable String own() {
    return option != null ? option.id() : office instanceof Municipality ? office.id() : null;
  }

  private @Nullable String unlessADistrict(String name, SheetRow row, @Nullable String usual) {
    String town = requireNonNull(find(name));
    if (office == null || town.equals(usual) || (usual == null && office.covers(town))) {
      return office == null ? null : town;
    }
    String answer =
        table
            .answers()
            .ask(
                Answers.topic("town", name),
                Text.of("text.at", table.place(row), Text.of("ask.town-or-district", name)),
                () ->
                    List.of(
                        Question.Option.lasting(town, Text.of("ask.is-town", name)),
                        Question.Option.lasting(DISTRICT, Text.of("ask.is-district"))));
    return DISTRICT.equals(answer) ? null : town;
  }

  private @Nullable String unstated(Layout layout, @Nullable Column column, SheetRow row) {
    if (option != null) {
      return null;
    }
    String titled =
        captioned.size() == 1 ? unlessADistrict(captioned.iterator().next(), row, own()) : null;
    String usual = titled != null ? titled : own();
    String above = column == null ? "" : gaps.above(column);
    RecordType type = layout.type();
    boolean needed =
        above.isEmpty()
            ? usual == null
                && office != null
                && !type.isOfficeWide()
                && !JmaDownload.is(table.table())
            : usual == null || !usual.equals(find(above));
    // A reading belongs to its gauge's town.
    if (!needed || type == RecordType.GAUGE) {
      return titled;
    }
    String answer =
        gaps.fill(requireNonNull(type.field("municipality")), column, row, this::options, false);
    return answer == null ? null : Hokkaido.municipality(answer).id();
  }

  /** The town that a weather station's readings are to count for. */
  @Nullable String ofStation(String station, SheetRow row) {
    if (option != null || office == null) {
      return null;
    }
    return Stream.of("", "市", "町", "村")
        .map(suffix -> find(station + suffix))
        .filter(town -> town != null && requireNonNull(office).covers(town))
        .findFirst()
        .orElseGet(() -> askWhich(station, table.place(row), "ask.station-town"));
  }

  private @Nullable String askWhich(String written, Text where, String message) {
    String answer =
        table
            .answers()
            .ask(
                Answers.topic("town", written),
                Text.of("text.at", where, Text.of(message, Refusal.quote(written))),
                () -> {
                  List<Question.Option> options = new ArrayList<>(List.of(Answers.skipRows()));
                  options().stream()
                      .sorted(
                          Comparator.comparingInt(
                              each -> Spelling.unlikeness(written, each.label().in(Language.JA))))
                      .forEach(
                          each -> options.add(Question.Option.lasting(each.value(), each.label())));
                  return options;
                },
                true,
                false);
    if (Answers.SKIP.equals(answer)) {
      throw new LeftOut(LeftOut.AS_ANSWERED);
    }
    return answer == null ? null : Hokkaido.municipality(answer).id();
  }

  private List<Question.Option> options() {
    Office bureau = office instanceof Municipality town ? town.bureau() : office;
    return (bureau == null ? Hokkaido.municipalities() : bureau.municipalities())
        .stream().map(town -> Question.Option.once(town.id(), town.name())).collect(toList());
  }
}

package jp.genba.intake.ledger;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.export.Columns;
import jp.genba.intake.Reading;
import jp.genba.intake.sheet.Table;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.RecordType;

/** Tells from its headings, its entries and its title which type of record a table holds. */
final class TypeChoice {
  private final Reading reading;
  private final Captions captions;
  private final List<Layout> candidates;

  TypeChoice(Reading reading, Table table, List<Heading> headings, Captions captions) {
    this.reading = reading;
    this.captions = captions;
    this.candidates =
        (JmaDownload.is(table) ? List.of(RecordType.WEATHER) : Vocabulary.types())
            .stream()
                .map(type -> new Layout(type, table, headings, column -> null))
                .filter(TypeChoice::isCandidate)
                .sorted(Comparator.comparingInt(layout -> -score(layout)))
                .collect(toCollection(ArrayList::new));
    for (Layout each : List.copyOf(candidates)) {
      RecordType companion = Vocabulary.of(each.type()).companion();
      candidates.removeIf(other -> other.type() == companion && each.isWhole());
    }
    boolean alone = candidates.size() == 1;
    candidates.removeIf(
        layout ->
            isOfStations(layout)
                && !isNamed(layout)
                && !(alone
                    && (layout.gives("at")
                        || layout.gives(Column.DATE)
                        || layout.gives(Column.TIME))
                    && namesAGauge(layout)));
  }

  /** The types that fit equally well, the likeliest first. With just one, the type is known. */
  List<RecordType> fitting() {
    if (candidates.isEmpty()) {
      return List.of();
    }
    int most = breadth(candidates.get(0));
    Layout best =
        candidates.stream()
            .filter(each -> breadth(each) >= most && suits(each))
            .findFirst()
            .orElse(candidates.get(0));
    if (best.column(Column.TYPE) != null) {
      return List.of(best.type());
    }
    Set<Layout> rivals = new LinkedHashSet<>(List.of(best));
    candidates.stream()
        .filter(each -> suits(each) && (score(each) == score(best) || rivals(each, best)))
        .forEach(rivals::add);
    List<Layout> named = rivals.stream().filter(this::isNamed).collect(toList());
    return (named.size() == 1 ? named : rivals).stream().map(Layout::type).collect(toList());
  }

  /** Whether it takes each column of numbers for a station, which it could of any table. */
  private static boolean isOfStations(Layout layout) {
    return layout.type() == RecordType.GAUGE
        && !layout.groups().isEmpty()
        && layout.groups().stream()
            .noneMatch(
                group ->
                    group.get(0).fixed().containsKey("at")
                        || layout.heading(group.get(0).index()).whole().contains("水位"));
  }

  private static boolean isCandidate(Layout layout) {
    return layout.understood().size() >= 2
        && (layout.column(Column.TYPE) != null
            || layout.type().ownFields().stream()
                .anyMatch(field -> !Columns.isCommon(field) && layout.gives(field.name())));
  }

  private boolean namesAGauge(Layout layout) {
    return layout.groups().stream()
        .anyMatch(group -> reading.isGauge(group.get(0).fixed().getOrDefault("gauge", "")));
  }

  private boolean isNamed(Layout layout) {
    return captions.titles().stream().anyMatch(Vocabulary.of(layout.type())::isNamedIn);
  }

  /** How many things it understands. The ticks for one field are one thing. */
  private static int breadth(Layout layout) {
    return (int)
        layout.understood().stream()
            .map(layout.columns()::get)
            .map(
                column ->
                    column.is(Column.MARK) && Counting.figureOf(layout.type()) == null
                        ? column.fixed().keySet()
                        : (Object) column.index())
            .distinct()
            .count();
  }

  /** More understood is better, and having all that the type needs is better still. */
  private int score(Layout layout) {
    Map<String, String> titled = captions.choices(layout.type());
    boolean whole =
        layout.type().ownFields().stream()
            .filter(field -> field.is(Field.Trait.REQUIRED))
            .map(Field::name)
            .allMatch(
                name ->
                    layout.gives(name)
                        || titled.containsKey(name)
                        || reading.options().defaults().containsKey(name)
                        || (name.equals("way") && layout.gives("route"))
                        || (name.equals("gauge") && reading.options().onlyGauge() != null));
    return 2 * breadth(layout) + (whole ? 3 : 0) + (isNamed(layout) ? 4 : 0);
  }

  /** Whether it understands as much as the other, and something that the other does not. */
  private static boolean rivals(Layout one, Layout other) {
    return breadth(one) >= breadth(other)
        && one.understood().stream()
            .anyMatch(
                index -> !other.understood().contains(index) && !other.at(index).is(Column.IGNORE));
  }

  /** Whether the entries are this type's words. 被害程度 heads both 重傷 and 全壊. */
  private static boolean suits(Layout layout) {
    Vocabulary words = Vocabulary.of(layout.type());
    return layout.common().stream()
        .allMatch(
            column -> {
              Field field = layout.type().field(column.target());
              return field == null
                  || !(field.kind() instanceof Choice)
                  || !layout.sampled(column.index()).findAny().isPresent()
                  || layout
                      .sampled(column.index())
                      .anyMatch(
                          cell ->
                              words.meaning(cell, field) != null
                                  || !words.candidates(cell).isEmpty());
            });
  }
}

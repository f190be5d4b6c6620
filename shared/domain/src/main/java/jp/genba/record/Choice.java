package jp.genba.record;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** One of a fixed list, from the mildest to the gravest. Names in either language stand for ids. */
public final class Choice implements Kind {
  private static final int MOST_LISTED = 25;

  private final String scale;
  private final List<String> ids;
  private final Function<String, Text> labels;
  private final boolean numeric;
  private volatile @Nullable Map<String, Set<String>> spellings;

  Choice(String scale, List<String> ids, Function<String, Text> labels, boolean numeric) {
    this.scale = scale;
    this.ids = List.copyOf(ids);
    this.labels = labels;
    this.numeric = numeric;
  }

  /** The labels are the resources {@code choice.<scale>.<id>}. */
  public static Choice of(String scale, String... ids) {
    return new Choice(scale, List.of(ids), id -> Text.of("choice." + scale + "." + id), false);
  }

  /** A scale whose ids are stored as JSON numbers. */
  static Choice numbered(String scale, String... ids) {
    return new Choice(scale, List.of(ids), of(scale, ids).labels, true);
  }

  String scale() {
    return scale;
  }

  public List<String> ids() {
    return ids;
  }

  public Text label(String id) {
    return ids.contains(id) ? labels.apply(id) : Text.plain(id);
  }

  /** Every id that these words could stand for. */
  public Set<String> meanings(String written) {
    return ids.contains(written)
        ? Set.of(written)
        : spellings().getOrDefault(Spelling.key(written), Set.of());
  }

  @Override
  public JsonElement parse(JsonElement given) {
    String written = Json.typed(given);
    Set<String> meanings = meanings(written);
    if (meanings.isEmpty()) {
      throw new Refusal(List.of(remedy(written)));
    }
    if (meanings.size() > 1) {
      throw new Refusal("record.ambiguous", described(meanings));
    }
    String id = meanings.iterator().next();
    return numeric ? new JsonPrimitive(new BigDecimal(id)) : new JsonPrimitive(id);
  }

  private Text remedy(String written) {
    if (ids.size() <= MOST_LISTED) {
      return Text.of("text.one-of", described(ids));
    }
    return Spelling.nearest(written, spellings().keySet())
        .map(near -> Text.of("record.near-choice", described(meanings(near))))
        .orElse(Text.of("record.no-such-choice"));
  }

  private List<Text> described(Collection<String> some) {
    return some.stream().map(id -> Text.of("text.aside", id, label(id))).collect(toList());
  }

  @Override
  public @Nullable BigDecimal rank(JsonElement value) {
    int index = ids.indexOf(Json.typed(value));
    return index < 0 ? null : BigDecimal.valueOf(index);
  }

  @Override
  public Text show(JsonElement value) {
    return label(Json.typed(value));
  }

  private Map<String, Set<String>> spellings() {
    Map<String, Set<String>> known = spellings;
    if (known == null) {
      known = new TreeMap<>();
      for (String id : ids) {
        for (String name : names(id)) {
          known.computeIfAbsent(Spelling.key(name), key -> new LinkedHashSet<>()).add(id);
        }
      }
      spellings = known;
    }
    return known;
  }

  /** Every name that stands for this id. */
  public List<String> names(String id) {
    List<String> names =
        new ArrayList<>(List.of(id, label(id).in(Language.JA), label(id).in(Language.EN)));
    names.addAll(OtherNames.of(scale, id));
    FormRow row = scale.equals("item") ? FormRow.find(id) : null;
    if (row != null) {
      String label = row.label().in(Language.JA);
      names.addAll(List.of(label, label.substring(label.lastIndexOf(' ') + 1)));
    }
    return names;
  }
}

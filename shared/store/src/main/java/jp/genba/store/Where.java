package jp.genba.store;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import jp.genba.record.Query;

/** A {@code WHERE} clause with its parameters. */
public final class Where {
  private final List<String> conditions = new ArrayList<>();
  private final List<Object> values = new ArrayList<>();

  /** The conditions on the table of records that select what the query matches. */
  public static Where of(Query query) {
    Where where = new Where();
    // A subject or a flag picks few records, so the wider index is kept out of such queries.
    boolean narrow = query.subject() != null || query.only() == Query.Only.FLAGGED;
    where.in(narrow ? "type || ''" : "type", query.types());
    where.in(narrow ? "municipality || ''" : "municipality", query.municipalities());
    if (query.subject() != null) {
      where.and("subject = ?", query.subject());
    }
    if (query.from() != null) {
      where.and("at >= ?", query.from().toEpochMilli());
    }
    if (query.until() != null) {
      where.and("at <= ?", query.until().toEpochMilli());
    }
    if (query.drill() != null) {
      where.and("drill = ?", query.drill());
    }
    return switch (query.only()) {
      case STANDING -> where.and("withdrawn = 0");
      case STANDING_AND_WITHDRAWN -> where;
      case FLAGGED -> where.and("flagged = 1");
    };
  }

  public Where and(String condition, Object... parameters) {
    conditions.add(condition);
    values.addAll(Arrays.asList(parameters));
    return this;
  }

  /** An empty collection allows any value. */
  public Where in(String column, Collection<String> allowed) {
    return allowed.isEmpty() ? this : and(column + " IN " + Sql.marks(allowed), allowed.toArray());
  }

  /** The column's JSON has one of the phrases, in either case. No phrase allows any value. */
  public Where containsAny(String column, Collection<String> phrases) {
    if (phrases.isEmpty()) {
      return this;
    }
    String any = phrases.stream().map(phrase -> like(column, phrase)).collect(joining(" OR "));
    return and("(" + any + ")", phrases.stream().map(Where::pattern).toArray());
  }

  /**
   * Converting to lower case copies every row's text, so it is skipped for a phrase with no case,
   * as in Japanese.
   */
  private static String like(String column, String phrase) {
    boolean cased = !phrase.toLowerCase(Locale.ROOT).equals(phrase.toUpperCase(Locale.ROOT));
    return (cased ? "lower(" + column + ") LIKE lower(?)" : column + " LIKE ?") + " ESCAPE '!'";
  }

  private static String pattern(String phrase) {
    return "%" + asWritten(phrase).replaceAll("[!%_]", "!$0") + "%";
  }

  /** A phrase as it stands within a JSON string. */
  public static String asWritten(String phrase) {
    String quoted = new JsonPrimitive(phrase).toString();
    return quoted.substring(1, quoted.length() - 1);
  }

  public Object[] values() {
    return values.toArray();
  }

  @Override
  public String toString() {
    return conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions);
  }
}

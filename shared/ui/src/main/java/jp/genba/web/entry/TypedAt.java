package jp.genba.web.entry;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.change.Draft;
import jp.genba.record.Field;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Digests;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/**
 * When the observation in a form was typed. The form carries it as a hidden field, so a record that
 * is saved hours later, from a draft or from a page left open, still has the time at which it was
 * seen. Typing another value renews it; adding a note or a photo does not.
 *
 * @param time null where it is not known: the clock was a guess, or the draft has no time
 * @param values a digest of the values that it is the time of
 */
record TypedAt(@Nullable Instant time, String values) {
  static final String FIELD = "typedAt";

  private static final Pattern WRITTEN = Pattern.compile("([0-9]{1,15}|unknown) ([0-9a-f]{12})");

  /** What the form says, if that is still about the values in it. */
  static Optional<TypedAt> in(Map<String, List<String>> form, RecordType type) {
    Matcher parts = WRITTEN.matcher(String.join("", form.getOrDefault(FIELD, List.of())));
    if (!parts.matches() || !parts.group(2).equals(digest(form, type))) {
      return Optional.empty();
    }
    String millis = parts.group(1);
    return Optional.of(
        new TypedAt(
            millis.equals("unknown") ? null : Instant.ofEpochMilli(Long.parseLong(millis)),
            parts.group(2)));
  }

  /** For a form that is being typed into. */
  static TypedAt renewed(ScreenContext context, RecordType type) {
    Map<String, List<String>> form = context.request().posted();
    return in(form, type)
        .orElseGet(
            () ->
                new TypedAt(
                    context.read(Records::isTimeGuessed) ? null : context.replica().now(),
                    digest(form, type)));
  }

  static TypedAt ofDraft(Map<String, List<String>> draft, RecordType type) {
    return in(draft, type).orElseGet(() -> new TypedAt(null, digest(draft, type)));
  }

  private static String digest(Map<String, List<String>> form, RecordType type) {
    List<List<String>> observed =
        type.ownFields().stream()
            .filter(field -> !field.is(Field.Trait.PERSONAL) && !field.is(Field.Trait.DETAIL))
            .map(field -> form.getOrDefault(field.name(), List.of()))
            .collect(toList());
    return Digests.sha256(observed.toString()).substring(0, 12);
  }

  /** A new record with this time, or else marked as doubtful in time. */
  Draft applyTo(Draft draft) {
    if (draft.given().has("at")) {
      return draft;
    }
    JsonObject given = draft.given().deepCopy();
    if (time == null) {
      given.addProperty("timeDoubtful", true);
    }
    return new Draft(draft.id(), draft.type(), given, null, time);
  }

  /** Says how old a restored draft is. */
  View notice(Instant now) {
    if (time == null) {
      return Note.notice(Tone.WARNING, Text.of("entry.draft-undated"));
    }
    Duration age = Duration.between(time, now);
    return Note.notice(
        age.compareTo(SavedScreen.WORTH_SAYING) > 0 ? Tone.WARNING : Tone.INFO,
        Text.of("entry.draft-dated", JapanTime.ago(age), time));
  }

  String written() {
    return (time == null ? "unknown" : String.valueOf(time.toEpochMilli())) + " " + values;
  }
}

package jp.genba.server.plan;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import java.util.function.Consumer;
import jp.genba.change.Recorder;
import jp.genba.office.Municipality;
import jp.genba.record.Words;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/**
 * One account's unsaved changes to a town's plan. They are kept on the server, and reach no device.
 *
 * @param base the file that was in force when the first change was made
 */
public record PlanDraft(Municipality town, String account, String base, String yaml) {
  /** The account's draft, or else one with no changes. */
  public static PlanDraft of(Municipality town, String account, ServerTransaction transaction) {
    Optional<String> kept = transaction.settings().find(key(town, account));
    if (kept.isPresent()) {
      JsonObject json = JsonParser.parseString(kept.get()).getAsJsonObject();
      return new PlanDraft(
          town, account, Json.requiredString(json, "base"), Json.requiredString(json, "yaml"));
    }
    String inForce = PlanVersion.of(town, transaction).yaml();
    return new PlanDraft(town, account, inForce, inForce);
  }

  private static String key(Municipality town, String account) {
    return "plan-draft " + town.id() + " " + account;
  }

  public boolean isChanged() {
    return !base.equals(yaml);
  }

  /** Whether someone else has saved a different plan since this draft was begun. */
  public boolean isOvertakenBy(PlanVersion inForce) {
    return !inForce.yaml().equals(base);
  }

  /** The draft after an edit. Refuses an edit that would leave a plan that cannot be read. */
  public PlanDraft edited(Consumer<PlanFile> edit) {
    PlanFile file = new PlanFile(town, yaml);
    edit.accept(file);
    String after = Words.DOCUMENT.parse(new JsonPrimitive(file.yaml())).getAsString();
    boolean same = PlanDifference.between(PlanFile.read(base), PlanFile.read(after)).isEmpty();
    return new PlanDraft(town, account, base, same ? base : after);
  }

  /** Keeps this draft in place of the one that it was made from. */
  public void keep(PlanDraft before, ServerTransaction transaction) {
    if (!of(town, account, transaction).equals(before)) {
      throw new Refusal("planning.try-again");
    }
    if (isChanged()) {
      transaction.settings().set(key(town, account), Json.of("base", base, "yaml", yaml));
    } else {
      discard(transaction);
    }
  }

  public void discard(ServerTransaction transaction) {
    transaction.settings().remove(key(town, account));
  }

  /** Puts the draft in force, if it is the one with this digest and nobody has saved meanwhile. */
  public void save(
      String digest, String confirmedBy, ServerTransaction transaction, Recorder recorder) {
    PlanVersion inForce = PlanVersion.of(town, transaction);
    if (!isChanged()) {
      throw new Refusal("planning.no-changes");
    }
    if (isOvertakenBy(inForce)) {
      throw new Refusal("planning.overtaken", inForce.saved());
    }
    if (!PlanVersion.digest(yaml).equals(digest)) {
      throw new Refusal("planning.changed-since-shown");
    }
    PlanUpload.save("plan", yaml, Typed.words(confirmedBy), recorder);
    discard(transaction);
  }
}

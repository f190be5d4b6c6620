package jp.genba.server.http;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.util.List;
import jp.genba.server.access.Attempts;
import jp.genba.server.access.Denied;
import jp.genba.store.StorageFailure;
import jp.genba.sync.TooLarge;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How refusals become HTTP. */
public final class Failures {
  private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

  private Failures() {}

  /** Sets the status and headers for a failure, and returns what to tell the user. */
  public static Text answer(Exception failure, Context context) {
    if (!(failure instanceof Refusal refusal)) {
      if (failure instanceof HttpResponseException http) {
        context.status(http.getStatus());
        return Text.of(http.getStatus() == 404 ? "server.no-such-page" : "server.bad-request");
      }
      // An exception's message may quote a record, so only where it arose is logged.
      LOG.error(
          "{} failed: {} at {}",
          context.method(),
          failure.getClass().getName(),
          List.of(failure.getStackTrace()));
      context.status(500);
      return Text.of("server.failed");
    }
    if (refusal instanceof StorageFailure) {
      LOG.error("storage failed: {}", refusal.getMessage());
      context.status(503).header("Retry-After", "5");
      return Text.of("server.cannot-store");
    }
    int status =
        refusal instanceof Denied denied
            ? denied.status()
            : refusal instanceof TooLarge ? 413 : 400;
    if (status == 429 || status == 503) {
      context.header(
          "Retry-After", String.valueOf(status == 429 ? Attempts.WINDOW.toSeconds() : 2));
    }
    context.status(status);
    return refusal.text();
  }
}

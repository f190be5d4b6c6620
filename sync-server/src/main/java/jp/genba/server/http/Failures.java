package jp.genba.server.http;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.router.Endpoint;
import java.sql.SQLException;
import jp.genba.server.access.Denied;
import jp.genba.server.access.FailedAttempts;
import jp.genba.store.StorageFailure;
import jp.genba.sync.TooLarge;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.FailureLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How refusals become HTTP. */
public final class Failures {
  private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

  private Failures() {}

  /** Sets the status and headers for a failure, and returns what to tell the user. */
  public static Text answer(Throwable failure, Context context) {
    if (!(failure instanceof Refusal refusal)) {
      if (failure instanceof HttpResponseException http) {
        context.status(http.getStatus());
        return Text.of(http.getStatus() == 404 ? "server.no-such-page" : "server.bad-request");
      }
      LOG.error("{} failed: {}", route(context), FailureLog.describe(failure));
      context.status(500);
      return Text.of("server.failed");
    }
    if (refusal instanceof StorageFailure) {
      // Only a database's own message can quote a value.
      LOG.error(
          "{}: storage failed: {}",
          route(context),
          refusal.getCause() instanceof SQLException cause
              ? FailureLog.summarise(cause)
              : refusal.getMessage());
      context.status(503).header("Retry-After", "5");
      return Text.of("server.cannot-store");
    }
    int status =
        refusal instanceof Denied denied
            ? denied.status()
            : refusal instanceof TooLarge ? 413 : 400;
    if (status == 429 || status == 503) {
      context.header(
          "Retry-After", String.valueOf(status == 429 ? FailedAttempts.WINDOW.toSeconds() : 2));
    }
    context.status(status);
    return refusal.text();
  }

  /** The route as it was declared. The address that was asked for may hold a key or a name. */
  private static String route(Context context) {
    Endpoint endpoint = context.endpoints().current();
    return context.method() + " " + (endpoint == null ? "(no route)" : endpoint.path);
  }
}

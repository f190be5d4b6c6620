package jp.genba.web.http;

import java.nio.file.FileSystemException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;

/**
 * Describes a fault for a log: the kind of each cause and where it arose. A message may quote a
 * record or a secret, so it is kept only where it is known not to.
 */
public final class FailureLog {
  private static final int MOST_CAUSES = 8;
  private static final int MOST_FRAMES = 30;

  /** PostgreSQL's errors about connections, transactions, rights, room, locks and shutdowns. */
  private static final String HARMLESS_STATES = "(08|25|28|53|55|57|58).*";

  private FailureLog() {}

  /** One line, with the frames. */
  public static String describe(Throwable fault) {
    return describe(fault, true);
  }

  /** One line, with the causes alone. */
  public static String summarise(Throwable fault) {
    return describe(fault, false);
  }

  private static String describe(Throwable fault, boolean withFrames) {
    StringBuilder line = new StringBuilder();
    Throwable cause = fault;
    for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
      line.append(i == 0 ? "" : ", caused by ").append(cause.getClass().getName());
      line.append(detail(cause).replace('\n', ' '));
      if (withFrames) {
        List<StackTraceElement> frames = Arrays.asList(cause.getStackTrace());
        line.append(" at ").append(frames.subList(0, Math.min(frames.size(), MOST_FRAMES)));
      }
    }
    return line.toString();
  }

  private static String detail(Throwable cause) {
    if (cause instanceof SQLException sql) {
      // SQLite gives no state, and its messages name columns but never values.
      String state = sql.getSQLState();
      if (state == null) {
        return ": " + sql.getMessage();
      }
      return " " + state + (state.matches(HARMLESS_STATES) ? ": " + sql.getMessage() : "");
    }
    if (cause instanceof FileSystemException file) {
      return file.getReason() == null ? "" : ": " + file.getReason();
    }
    return cause instanceof LinkageError || cause instanceof VirtualMachineError
        ? ": " + cause.getMessage()
        : "";
  }
}

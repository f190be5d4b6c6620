package jp.genba.server.store;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import org.jdbi.v3.core.ConnectionFactory;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Lets Jdbi work inside a transaction that it neither began nor ends. */
final class JdbiHandles implements ConnectionFactory {
  private static final ThreadLocal<Connection> OFFERED = new ThreadLocal<>();

  private volatile @Nullable Jdbi jdbi;

  Handle on(Connection connection) {
    Jdbi made = jdbi;
    if (made == null) {
      made = Jdbi.create(this);
      jdbi = made;
    }
    OFFERED.set(connection);
    try {
      return made.open();
    } finally {
      OFFERED.remove();
    }
  }

  @Override
  public Connection openConnection() {
    return requireNonNull(OFFERED.get());
  }

  @Override
  public void closeConnection(Connection connection) {
    // The transaction owns it.
  }
}

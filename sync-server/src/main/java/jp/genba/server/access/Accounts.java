package jp.genba.server.access;

import com.google.gson.JsonPrimitive;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.Words;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/** The console's accounts. None is ever deleted, so that the audit log keeps its meaning. */
public record Accounts(ServerTransaction transaction) {
  private static final String SELECT = "SELECT name, role, office, disabled FROM account";

  public void add(String written, Role role, Office office, String passwordHash) {
    String name = Spelling.narrow(Words.LINE.parse(new JsonPrimitive(written)).getAsString());
    if (name.isEmpty() || find(name).isPresent()) {
      throw new Refusal("access.name-taken", name);
    }
    boolean ofATown = transaction.office() instanceof Municipality;
    if (ofATown && !transaction.office().equals(office)) {
      throw new Refusal("access.town-only", transaction.office().name());
    }
    boolean municipal = role == Role.MUNICIPAL || (role == Role.ADMINISTRATOR && ofATown);
    if (role != Role.VIEWER && municipal != (office instanceof Municipality)) {
      throw new Refusal("access.role-and-office", role.label(), office.name());
    }
    transaction
        .handle()
        .execute(
            "INSERT INTO account (name, password_hash, role, office) VALUES (?, ?, ?, ?)",
            name,
            passwordHash,
            role.name(),
            office.id());
  }

  public Optional<Account> find(String name) {
    return transaction
        .handle()
        .select(SELECT + " WHERE name = ?", Spelling.narrow(name))
        .map((row, context) -> account(row))
        .findOne();
  }

  public Account named(String name) {
    return find(name).orElseThrow(() -> new Refusal("access.no-such-account", Refusal.quote(name)));
  }

  public List<Account> all() {
    return transaction
        .handle()
        .select(SELECT + " ORDER BY office, name")
        .map((row, context) -> account(row))
        .list();
  }

  Optional<String> passwordHash(Account account) {
    return transaction
        .handle()
        .select("SELECT password_hash FROM account WHERE name = ?", account.name())
        .mapTo(String.class)
        .findOne();
  }

  /** Also signs the account out everywhere. */
  public void setPassword(Account account, String passwordHash) {
    transaction
        .handle()
        .execute(
            "UPDATE account SET password_hash = ? WHERE name = ?", passwordHash, account.name());
    signOut(account);
  }

  public void setDisabled(Account account, boolean disabled) {
    transaction
        .handle()
        .execute(
            "UPDATE account SET disabled = ? WHERE name = ?", disabled ? 1 : 0, account.name());
    if (all().stream().noneMatch(each -> each.role() == Role.ADMINISTRATOR && !each.disabled())) {
      throw new Refusal("access.last-administrator");
    }
    signOut(account);
  }

  private void signOut(Account account) {
    transaction.handle().execute("DELETE FROM session WHERE account = ?", account.name());
  }

  private static Account account(ResultSet row) throws SQLException {
    return new Account(
        row.getString(1),
        Role.valueOf(row.getString(2)),
        Hokkaido.office(row.getString(3)),
        row.getInt(4) != 0);
  }
}

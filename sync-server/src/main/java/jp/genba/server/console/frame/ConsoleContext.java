package jp.genba.server.console.frame;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.server.access.Account;
import jp.genba.server.access.Sessions;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Request;
import jp.genba.web.screen.HostViews;
import jp.genba.web.screen.Pages;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.tile.Tiles;
import jp.genba.web.view.Document;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** One request to the console: who asks, and what they are looking at. */
public final class ConsoleContext implements ScreenContext {
  public static final String SESSION = "genba-session";
  public static final String LANGUAGE = "genba-language";
  public static final String VIEWPOINT = "genba-view";

  private final Request request;
  private final ServerDatabase database;
  private final ServerMaps maps;
  private final String caller;
  private final boolean secure;
  private final Function<ConsoleContext, HostViews> hostViews;
  private final ConsoleAccess access = new ConsoleAccess(this);
  private final List<String> cookies = new ArrayList<>();
  private @Nullable Account account;
  private @Nullable Scope scope;

  public ConsoleContext(
      Request request,
      ServerDatabase database,
      ServerMaps maps,
      String caller,
      boolean secure,
      Function<ConsoleContext, HostViews> hostViews) {
    this.hostViews = hostViews;
    this.request = request;
    this.database = database;
    this.maps = maps;
    this.caller = caller;
    this.secure = secure;
  }

  @Override
  public Request request() {
    return request;
  }

  /**
   * The database with no limit on reach, for the tables that hold no records and for the server's
   * own work. Records are read by {@link #database}.
   */
  public ServerDatabase wholeDatabase() {
    return database;
  }

  public String caller() {
    return caller;
  }

  public boolean isSecure() {
    return secure;
  }

  public boolean isSignedIn() {
    if (account == null && !request.cookie(SESSION).isEmpty()) {
      account = new Sessions(database).find(request.cookie(SESSION)).orElse(null);
    }
    return account != null;
  }

  public Account account() {
    return requireNonNull(account);
  }

  /**
   * What a post must carry. It changes with the drill switch, so that no old tab saves in the wrong
   * mode.
   */
  public String token() {
    boolean drill = ChosenScope.chosen(this).drill();
    return database.read(transaction -> transaction.sign("post " + account().name() + " " + drill));
  }

  /** An empty value removes the cookie. */
  public void setCookie(String name, String value, Duration life) {
    cookies.add(
        name
            + "="
            + value
            + "; Path=/; HttpOnly; SameSite=Lax; Max-Age="
            + (value.isEmpty() ? 0 : life.toSeconds())
            + (secure ? "; Secure" : ""));
  }

  public List<String> cookies() {
    return cookies;
  }

  @Override
  public Language language() {
    return request.cookie(LANGUAGE).equals("en") ? Language.EN : Language.JA;
  }

  @Override
  public Scope scope() {
    if (scope == null) {
      scope = ChosenScope.of(this);
    }
    return scope;
  }

  /**
   * The scope that the page was made for, or the chosen one if the address named none that exists.
   */
  Scope shownScope() {
    return scope == null ? ChosenScope.chosen(this) : scope;
  }

  /** The scope, narrowed to the office that the parameter {@code town} names. */
  public Scope townScope() {
    return scope().in(office("town"));
  }

  /** An administrator who looks at another bureau records in that bureau's name. */
  public Author author() {
    Office own = account().office();
    Office looked = office() instanceof Municipality town ? town.bureau() : office();
    return new Author(account().name(), own.covers(office().id()) ? own : looked, true);
  }

  @Override
  public Replica replica() {
    return database.as(author(), database().reach(), transaction -> {});
  }

  @Override
  public Tiles tiles() {
    return maps.tiles();
  }

  public AccountDatabase database() {
    return new AccountDatabase(this);
  }

  @Override
  public ConsoleAccess access() {
    return access;
  }

  @Override
  public HostViews hostViews() {
    return hostViews.apply(this);
  }

  @Override
  public Pages pages() {
    return new Pages(request, language(), this::frame);
  }

  private Document frame(Text title, View body) {
    return isSignedIn()
        ? new Document(title, "console", token(), Frame.of(this, title, body))
        : new Document(title, "console narrow", "", Frame.bare(title, body));
  }
}

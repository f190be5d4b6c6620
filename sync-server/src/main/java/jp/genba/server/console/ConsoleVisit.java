package jp.genba.server.console;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Recorder;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.RecordType;
import jp.genba.server.access.Account;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Role;
import jp.genba.server.access.Sessions;
import jp.genba.server.file.FileStore;
import jp.genba.server.store.Installation;
import jp.genba.server.store.Reach;
import jp.genba.server.store.ServerLedger;
import jp.genba.sync.Limits;
import jp.genba.sync.Photo;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.entry.EntryScreens;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.Visit;
import jp.genba.web.tile.Tiles;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Document;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** One request to the console: who asks, what they are looking at, and what they may do. */
final class ConsoleVisit implements Visit {
  static final String SESSION = "genba-session";
  static final String LANGUAGE = "genba-language";
  static final String VIEWPOINT = "genba-view";

  private final Request request;
  private final Installation installation;
  private final ServerMaps maps;
  private final String caller;
  private final boolean secure;
  private final Set<String> personalSeen = new LinkedHashSet<>();
  private final List<String> cookies = new ArrayList<>();
  private @Nullable Account account;
  private @Nullable Scope scope;

  ConsoleVisit(
      Request request, Installation installation, ServerMaps maps, String caller, boolean secure) {
    this.request = request;
    this.installation = installation;
    this.maps = maps;
    this.caller = caller;
    this.secure = secure;
  }

  @Override
  public Request request() {
    return request;
  }

  /** For what is no record, and for the server's own work. Records are read by {@link #look}. */
  Installation installation() {
    return installation;
  }

  String caller() {
    return caller;
  }

  boolean isSecure() {
    return secure;
  }

  boolean isSignedIn() {
    if (account == null && !request.cookie(SESSION).isEmpty()) {
      account = new Sessions(installation).find(request.cookie(SESSION)).orElse(null);
    }
    return account != null;
  }

  Account account() {
    return requireNonNull(account);
  }

  /**
   * What a post must carry. It changes with the drill switch, so that no old tab saves in the wrong
   * mode.
   */
  String token() {
    boolean drill = Viewpoint.chosen(this).drill();
    return installation.look(ledger -> ledger.sign("post " + account().name() + " " + drill));
  }

  /** An empty value removes the cookie. */
  void setCookie(String name, String value, Duration life) {
    cookies.add(
        name
            + "="
            + value
            + "; Path=/; HttpOnly; SameSite=Lax; Max-Age="
            + (value.isEmpty() ? 0 : life.toSeconds())
            + (secure ? "; Secure" : ""));
  }

  List<String> cookies() {
    return cookies;
  }

  @Override
  public Language language() {
    return request.cookie(LANGUAGE).equals("en") ? Language.EN : Language.JA;
  }

  @Override
  public Scope scope() {
    if (scope == null) {
      scope = Viewpoint.of(this);
    }
    return scope;
  }

  /**
   * The scope that the page was made for, or the chosen one if the address named none that exists.
   */
  Scope shownScope() {
    return scope == null ? Viewpoint.chosen(this) : scope;
  }

  /** The scope, narrowed to the office that the parameter {@code town} names. */
  Scope townScope() {
    return scope().in(office("town"));
  }

  /** An administrator who looks at another bureau records in that bureau's name. */
  Author author() {
    Office own = account().office();
    Office looked = office() instanceof Municipality town ? town.bureau() : office();
    return new Author(account().name(), own.covers(office().id()) ? own : looked, true);
  }

  @Override
  public Replica replica() {
    return installation.as(author(), reach(), ledger -> {});
  }

  /** The records as this author works on them, with a line of the audit log for each save. */
  Replica auditedReplica(Author author, Audit.Action action, String detail) {
    return installation.as(
        author, reach(), ledger -> new Audit(ledger).add(account().name(), action, detail));
  }

  /** Every ledger that a screen is given is held to this. */
  private Reach reach() {
    return account().role() == Role.ADMINISTRATOR
        ? Reach.EVERYTHING
        : new Reach(account().office(), seesPersonal());
  }

  <T> T look(Function<ServerLedger, T> reader) {
    return installation.look(ledger -> reader.apply(ledger.within(reach())));
  }

  /**
   * Does the work and writes its line of the audit log, both or neither. The work gives the detail.
   */
  String audited(Audit.Action action, BiFunction<ServerLedger, Recorder, String> work) {
    Author author = author();
    return installation.transact(
        whole -> {
          ServerLedger ledger = whole.within(reach());
          String detail = work.apply(ledger, ledger.recorder(author));
          new Audit(ledger).add(account().name(), action, detail);
          return detail;
        });
  }

  /** A file for the user, once the audit log has it. */
  Reply export(String name, String contentType, byte[] bytes) {
    audited(Audit.Action.EXPORTED, (ledger, recorder) -> name);
    return Reply.download(name, contentType, bytes);
  }

  @Override
  public Tiles tiles() {
    return maps.tiles();
  }

  @Override
  public Reply page(Text title, View... body) {
    if (!isSignedIn()) {
      return part(new Document(title, "console narrow", "", Frame.bare(title, View.of(body))));
    }
    return part(new Document(title, "console", token(), Frame.of(this, title, View.of(body))));
  }

  @Override
  public FieldRecord record(String id) {
    return look(ledger -> Optional.ofNullable(ledger.get(id)).filter(ledger::concerns))
        .orElseThrow(() -> new Denied(404, "view.no-such-page"));
  }

  @Override
  public boolean mayRecord() {
    return account().role().isAtLeast(Role.MUNICIPAL);
  }

  @Override
  public boolean mayEdit(FieldRecord record) {
    return mayRecord() && EntryScreens.isTyped(record) && account().covers(Owners.of(record));
  }

  /** Refuses a record of another office. Within a transaction, that undoes the work. */
  FieldRecord own(FieldRecord record) {
    if (!account().covers(Owners.of(record))) {
      throw new Denied(403, "screen.other-office", Hokkaido.nameOf(Owners.of(record)));
    }
    return record;
  }

  @Override
  public boolean crossesBorders() {
    return false;
  }

  @Override
  public boolean seesPersonal() {
    return mayRecord();
  }

  @Override
  public void sawPersonal(FieldRecord record) {
    personalSeen.add(record.id());
  }

  /** Logs what was shown, before it leaves, in a transaction that no refusal can roll back. */
  void finish() {
    if (!personalSeen.isEmpty()) {
      installation.update(
          ledger ->
              personalSeen.forEach(
                  id -> new Audit(ledger).add(account().name(), Audit.Action.SAW_PERSONAL, id)));
    }
  }

  @Override
  public FieldRecord save(Draft draft, List<byte[]> photos, String form) {
    return record(
        audited(
            Audit.Action.SAVED,
            (ledger, recorder) -> {
              FieldRecord record = own(recorder.save(draft).record());
              photos.forEach(
                  photo -> new FileStore(ledger).put(Photo.attach(record, photo, recorder), photo));
              return record.id();
            }));
  }

  /** A hash is no right to a file: the record that it was first sent for decides. */
  @Override
  public byte[] photo(FieldRecord photo) {
    FileStore.Stored file =
        look(ledger -> new FileStore(ledger).find(photo.text("hash", "")))
            .filter(found -> found.isWhole() && found.size() <= Limits.PHOTO_BYTES)
            .orElseThrow(() -> new Denied(404, "exchange.no-file"));
    FieldRecord first = record(file.record());
    if (!seesPersonal() && look(ledger -> Photo.isPersonal(first, ledger))) {
      throw new Denied(403, "access.not-allowed");
    }
    return look(ledger -> new FileStore(ledger).read(file, 0, (int) file.size()));
  }

  @Override
  public View listActions(String query) {
    return Box.line(
        Action.go(Text.of("console.enter"), "/new").primary().onlyIf(mayRecord()),
        Action.go(Text.of("console.intake"), "/intake").onlyIf(mayRecord()),
        Action.download(Text.plain("CSV"), Url.of("/records/export" + query, "format", "csv")),
        Action.download(
            Text.plain("GeoJSON"), Url.of("/records/export" + query, "format", "geojson")));
  }

  @Override
  public View siteActions(Municipality town, SiteAdvice site) {
    return Action.go(Text.of("orders.decide"), OrderForm.address(town, site))
        .primary()
        .onlyIf(mayRecord() && account().covers(town.id()));
  }

  @Override
  public View papers(String name) {
    return PaperScreens.buttons(Viewpoint.address("/paper/" + name, scope()));
  }

  @Override
  public String addressOf(FieldRecord record) {
    return record.is(RecordType.ORDER)
        ? Url.of("/order", "id", record.id())
        : record.is(RecordType.SUBMISSION)
            ? Url.of("/submission", "id", record.id())
            : Visit.super.addressOf(record);
  }
}

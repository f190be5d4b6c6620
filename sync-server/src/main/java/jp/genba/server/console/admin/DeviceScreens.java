package jp.genba.server.console.admin;

import java.util.List;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.backup.AfterRestore;
import jp.genba.server.console.account.SignInScreens;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.http.Tls;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.qr.QrCode;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Enrolling a device by QR code, and revoking one. */
public final class DeviceScreens {
  private DeviceScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/admin/devices", Permission.ADMINISTERING, DeviceScreens::page);
    routes.post("/admin/devices/invite", Permission.ADMINISTERING, DeviceScreens::invite);
    routes.post("/admin/devices/revoke", Permission.ADMINISTERING, DeviceScreens::revoke);
    routes.post("/admin/devices/checked", Permission.ADMINISTERING, DeviceScreens::checked);
  }

  private static Reply page(ConsoleContext context) {
    Grid grid =
        Grid.headed(
            "field.office",
            "admin.device",
            "admin.enrolled-at",
            "records.state",
            "edition.heading",
            "");
    List<EnrolledDevice> devices =
        context.database().read(transaction -> new Devices(transaction).all());
    long old = devices.stream().filter(EnrolledDevice::givesOldAdvice).count();
    for (EnrolledDevice device : devices) {
      grid.row(
          device.office().name(),
          device.name(),
          device.enrolledAt(),
          device.state(),
          edition(device),
          Action.post(Text.of("admin.revoke"), Url.of("/admin/devices/revoke", "id", device.id()))
              .asking(Text.of("admin.sure-to-revoke", device.name()))
              .onlyIf(device.revokedAt() == null));
    }
    return context
        .pages()
        .page(
            Text.of("admin.devices"),
            View.of(
                    Note.notice(Tone.ERROR, Text.of("admin.recheck-about")),
                    Action.post(Text.of("admin.devices-checked"), "/admin/devices/checked"))
                .onlyIf(
                    context
                        .database()
                        .read(transaction -> new AfterRestore(transaction).devicesNeedChecking())),
            Note.notice(Tone.WARNING, Text.of("edition.old-devices", old)).onlyIf(old > 0),
            Box.card(Text.of("admin.invite"), invitation(context, false)),
            Box.fold(
                    Text.of("upstream.other-servers"),
                    false,
                    Note.of(Text.of("upstream.invite-a-server")),
                    invitation(context, true),
                    Box.line(Action.link(Text.of("admin.upstream"), UpstreamScreens.PATH)))
                .onlyIf(
                    context.account().reachesEverything()
                        && !(context.wholeDatabase().office() instanceof Municipality)),
            Box.card(null, grid.orElse(Text.of("overview.no-devices"))));
  }

  private static View invitation(ConsoleContext context, boolean server) {
    return Form.post(
        "/admin/devices/invite",
        Text.of(server ? "upstream.make-code" : "admin.make-code"),
        Input.hidden("server", "true").onlyIf(server),
        Input.office(
                "office",
                Text.of(server ? "upstream.whose-server" : "admin.device-office"),
                SignInScreens.offices(context.account()))
            .orNone(Text.of("entry.choose")),
        Input.of(Input.Type.TEXT, "url", Text.of("admin.address"))
            .with((context.isSecure() ? "https://" : "http://") + context.request().header("Host"))
            .hinted(Text.of("admin.address-about")));
  }

  private static View edition(EnrolledDevice device) {
    if (device.givesOldAdvice()) {
      return Note.badge(Tone.WARNING, Text.of("edition.old"));
    }
    return Note.inline(Text.of(device.heardAt() == null ? "edition.unknown" : "edition.current"))
        .onlyIf(device.revokedAt() == null);
  }

  private static Reply invite(ConsoleContext context) {
    if (!context.request().has("office")) {
      throw new Refusal("entry.instead.record.needs-municipality");
    }
    Office office = Hokkaido.office(context.request().text("office"));
    boolean server = context.request().has("server");
    String code =
        context
            .wholeDatabase()
            .write(
                transaction -> {
                  new Audit(transaction)
                      .add(
                          context.account().name(),
                          Audit.Action.DEVICE,
                          office.name().in(Language.JA));
                  return Tls.invite(
                          transaction,
                          office,
                          context.request().text("url"),
                          Devices.CODE_LIFE,
                          server)
                      .encode();
                });
    Text about =
        Text.of(
            server ? "command.invited-server" : "command.invited",
            office.name(),
            context.wholeDatabase().now().plus(Devices.CODE_LIFE));
    return context
        .pages()
        .part(
            Note.notice(Tone.GOOD, about),
            new QrCode(code, about).onlyIf(!server),
            Note.script(Text.plain(code)));
  }

  private static Reply revoke(ConsoleContext context) {
    String id = context.request().text("id");
    context
        .database()
        .write(
            Audit.Action.DEVICE,
            (transaction, recorder) -> {
              Devices devices = new Devices(transaction);
              devices.revoke(id);
              return devices.all().stream()
                  .filter(device -> device.id().equals(id))
                  .map(
                      device ->
                          Text.of("admin.revoked-device", device.office().name(), device.name()))
                  .findFirst()
                  .orElse(Text.plain(id))
                  .in(Language.JA);
            });
    return Reply.refresh();
  }

  private static Reply checked(ConsoleContext context) {
    context
        .database()
        .write(
            Audit.Action.DEVICE,
            (transaction, recorder) -> {
              new AfterRestore(transaction).devicesChecked();
              return Text.of("admin.devices-checked").in(Language.JA);
            });
    return Reply.refresh();
  }
}

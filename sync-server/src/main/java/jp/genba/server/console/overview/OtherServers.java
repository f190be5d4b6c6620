package jp.genba.server.console.overview;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.review.MadeApart;
import jp.genba.server.store.ServerTransaction;
import jp.genba.server.upstream.UpstreamStatus;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** How old this server's news of the one above it, and of those below it, is. */
record OtherServers(ConsoleContext context, ServerTransaction transaction) {

  /** Nothing at all where there is only one server. */
  View view() {
    return View.of(above(), below(), ordersApart(), incidentsApart());
  }

  private View above() {
    if (!transaction.upstream().exists() && !(transaction.office() instanceof Municipality)) {
      return View.NONE;
    }
    UpstreamStatus status = UpstreamStatus.of(transaction);
    Text headline = status.headline(transaction.now());
    String address = context.access().mayRecord() ? "/admin/upstream" : "";
    if (!EnrolledDevice.isSilent(status.lastSync(), transaction.now())
        && status.trouble() == null
        && status.warnings().isEmpty()) {
      return Note.quiet(headline);
    }
    List<Text> lines = new ArrayList<>(status.warnings());
    if (status.isJoined()
        && (status.trouble() != null
            || EnrolledDevice.isSilent(status.lastSync(), transaction.now()))) {
      lines.add(Text.of("upstream.cut-off", status.name()));
      // Why a connection failed is in the system's own words, and helps nobody here.
      Optional.ofNullable(status.trouble())
          .filter(reason -> !status.isSilence())
          .ifPresent(lines::add);
    }
    return Rows.of(new Rows.Row(headline, address, Tone.WARNING, lines, View.NONE));
  }

  private View below() {
    List<EnrolledDevice> silent =
        new Devices(transaction)
            .servers().values().stream()
                .filter(
                    server ->
                        context.office().covers(server.office().id())
                            || server.office().covers(context.office().id())
                            || (server.office() instanceof Bureau
                                && context.account().reachesEverything()))
                .filter(server -> EnrolledDevice.isSilent(server.heardAt(), transaction.now()))
                .toList();
    return Rows.of(
        silent,
        server ->
            new Rows.Row(
                news(server, transaction.now()),
                "",
                Tone.WARNING,
                List.of(Text.of("upstream.silent-about")),
                View.NONE));
  }

  static Text news(EnrolledDevice server, Instant now) {
    Instant heard = server.heardAt();
    return heard == null
        ? Text.of("upstream.never-heard", server.office().name())
        : Text.of(
            "upstream.heard", server.office().name(), JapanTime.ago(Duration.between(heard, now)));
  }

  /** Residents may have been told two things, so this does not wait on the review page. */
  private View ordersApart() {
    return Rows.of(
        new MadeApart(transaction, context.office(), context.drill()).orders(),
        clash ->
            new Rows.Row(
                Text.of("apart.order", clash.standing().show("municipality"), clash.districts()),
                "/review",
                Tone.ERROR,
                List.of(Text.of("apart.order-about")),
                View.NONE));
  }

  /** The figures of one disaster are split between the two until someone makes them one. */
  private View incidentsApart() {
    return Rows.of(
        new MadeApart(transaction, context.office(), context.drill()).incidents(),
        clash ->
            new Rows.Row(
                Text.of(
                    "text.aside",
                    Text.of("apart.incident"),
                    List.of(clash.standing().show("title"), clash.other().show("title"))),
                "/review",
                Tone.ERROR,
                List.of(Text.of("apart.figures-split")),
                View.NONE));
  }
}

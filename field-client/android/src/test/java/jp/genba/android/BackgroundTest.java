package jp.genba.android;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.Notification;
import android.app.NotificationManager;
import android.app.job.JobInfo;
import android.app.job.JobParameters;
import android.app.job.JobScheduler;
import android.location.Location;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.List;
import jp.genba.android.bridge.Bridge;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.web.http.Request;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ServiceController;
import org.robolectric.annotation.Config;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.shadows.ShadowPowerManager;
import org.robolectric.util.ReflectionHelpers;

/** What the phone does while nobody looks at it. */
@RunWith(RobolectricTestRunner.class)
public class BackgroundTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private Phone phone;

  @Before
  public void start() {
    phone = new Phone();
  }

  private List<JobInfo> leaveTheApp() {
    phone.controller().pause().stop();
    return phone.activity().getSystemService(JobScheduler.class).getAllPendingJobs();
  }

  /** Returns whether the job asks to be run again. */
  private boolean run(JobInfo job) throws InterruptedException {
    SyncJob service = Robolectric.setupService(SyncJob.class);
    JobParameters parameters = Shadow.newInstanceOf(JobParameters.class);
    ReflectionHelpers.setField(parameters, "jobId", job.getId());
    service.onStartJob(parameters);
    Phone.awaitThread("sync job");
    assertThat(shadowOf(service).getIsJobFinished()).isTrue();
    return shadowOf(service).getIsRescheduleNeeded();
  }

  private NotificationManager notifications() {
    return phone.activity().getSystemService(NotificationManager.class);
  }

  @Test
  @SuppressWarnings("deprecation") // Its successor is not in Android 8.
  public void leavingTheAppSchedulesSyncsThatWaitForANetworkAndOutlastARestart() {
    assertThat(leaveTheApp())
        .allMatch(job -> job.isPersisted() && job.getNetworkType() != JobInfo.NETWORK_TYPE_NONE)
        .extracting(JobInfo::isPeriodic)
        .containsExactlyInAnyOrder(false, true);
  }

  @Test
  public void whileOutAForegroundServiceKeepsThePhoneAwakeAndNotesItsPosition() throws Exception {
    phone.read("3.21");
    Genba genba = Genba.of(phone.activity());
    Runnable pageShown =
        () ->
            shadowOf(phone.view())
                .getWebViewClient()
                .onPageFinished(phone.view(), Bridge.ORIGIN + "/");
    pageShown.run();
    assertThat(shadowOf(genba).getNextStartedService()).isNull();

    phone.post("/outing/out", "");
    pageShown.run();
    assertThat(shadowOf(genba).getNextStartedService().getComponent().getClassName())
        .isEqualTo(OutingService.class.getName());

    shadowOf(genba).grantPermissions(Manifest.permission.ACCESS_FINE_LOCATION);
    ServiceController<OutingService> service =
        Robolectric.buildService(OutingService.class).create().startCommand(0, 1);
    assertThat(
            shadowOf(service.get())
                .getLastForegroundNotification()
                .extras
                .getString(Notification.EXTRA_TEXT))
        .contains("位置を記録し");
    ShadowLooper.getAllLoopers().stream()
        .filter(looper -> looper.getThread().getName().equals("outing"))
        .forEach(looper -> shadowOf(looper).idle());
    assertThat(ShadowPowerManager.getLatestWakeLock().isHeld()).isTrue();
    Location here = new Location("gps");
    here.setLatitude(43.17);
    here.setLongitude(141.31);
    service.get().onLocationChanged(here);
    Request strip =
        new Request(
            "GET", "/outing/strip", null, name -> null, new ByteArrayInputStream(new byte[0]));
    assertThat(new String(genba.app().answer(strip).body(), UTF_8)).contains("位置を記録しています");

    shadowOf(genba).clearStartedServices();
    while (shadowOf(genba).getNextStoppedService() != null) {
      // Pages that were shown before the outing also asked for it to stop.
    }
    phone.post("/outing/back", "");
    pageShown.run();
    assertThat(shadowOf(genba).getNextStartedService()).isNull();
    assertThat(shadowOf(genba).getNextStoppedService()).isNotNull();
    service.destroy();
  }

  @Test
  public void aCriterionThatIsMetVibratesAndLeadsToItsRiver() throws Exception {
    phone.read("4.95");
    run(leaveTheApp().get(0));
    Notification shown = shadowOf(notifications()).getNotification("01235 shinoro", 0);

    assertThat(shown.extras.getString(Notification.EXTRA_TEXT)).contains("警戒レベル4");
    assertThat(shown.getSmallIcon().loadDrawable(phone.activity())).isNotNull();
    assertThat(notifications().getNotificationChannel(shown.getChannelId()).shouldVibrate())
        .isTrue();
    assertThat(shadowOf(shown.contentIntent).getSavedIntent().getDataString())
        .isEqualTo(Bridge.ORIGIN + "/site?town=01235&site=shinoro");
  }

  @Test
  @Config(sdk = 34)
  public void theJobSendsAReadingBringsAnOrderAndTriesAgainWhenTheServerIsGone() throws Exception {
    JobInfo soon;
    try (Headquarters headquarters = new Headquarters(folder.getRoot().toPath())) {
      phone.post("/enrol", "code=" + headquarters.invite());
      shadowOf(phone.view())
          .getWebViewClient()
          .onPageFinished(phone.view(), Bridge.ORIGIN + "/sync");
      assertThat(phone.answerPermission(true))
          .containsExactly(Manifest.permission.POST_NOTIFICATIONS);
      phone.read("3.21");
      headquarters.record(
          Json.of(
              "type",
              "order",
              "at",
              JapanTime.iso(Instant.now()),
              "municipality",
              "01235",
              "action",
              "issued",
              "alertLevel",
              "4",
              "districts",
              Json.array(List.of("生振地区"))));
      soon = leaveTheApp().stream().filter(job -> !job.isPeriodic()).findFirst().orElseThrow();

      assertThat(run(soon)).isFalse();
      assertThat(headquarters.run("records", "--json")).contains("\"level\":3.21");
      assertThat(shadowOf(notifications()).getAllNotifications())
          .extracting(each -> each.extras.getString(Notification.EXTRA_TITLE))
          .singleElement()
          .asString()
          .contains("避難指示 発令中");
    }
    assertThat(run(soon)).isTrue();
  }
}

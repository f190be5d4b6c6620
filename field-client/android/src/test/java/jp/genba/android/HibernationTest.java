package jp.genba.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.AlertDialog;
import android.content.Context;
import java.time.Duration;
import jp.genba.android.bridge.Bridge;
import jp.genba.field.store.Device;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowApplicationPackageManager;

/** Android stops the background sync of an app that nobody has opened for months. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 34)
public class HibernationTest {
  private Phone phone;

  @Before
  public void start() {
    phone = new Phone();
    shadowOf(phone.activity()).grantPermissions(Manifest.permission.POST_NOTIFICATIONS);
  }

  /** With no server's address, so that nothing is sent. */
  private void enrol() {
    try (Device device = phone.database()) {
      device
          .database()
          .writeWithoutResult(transaction -> transaction.settings().set("token", "0".repeat(40)));
    }
  }

  private boolean asksAt(String address) {
    phone.get(address);
    shadowOf(phone.view()).getWebViewClient().onPageFinished(phone.view(), Bridge.ORIGIN + address);
    return Phone.dialog() != null && Phone.dialog().isShowing();
  }

  @Test
  public void anEnrolledPhoneLeadsToTheSettingUntilItIsOffButNeverOverAForm() {
    assertThat(asksAt("/")).isFalse();
    enrol();
    assertThat(asksAt(Phone.GAUGE_FORM)).isFalse();
    assertThat(asksAt("/")).isTrue();
    assertThat(Phone.message()).contains("通知", "使用していないアプリ");
    Phone.press(AlertDialog.BUTTON_POSITIVE);
    phone.assertSettingsOpened();
    assertThat(asksAt("/")).isFalse();

    phone.dieAndReturn();
    assertThat(asksAt("/")).isTrue();
    Phone.press(AlertDialog.BUTTON_POSITIVE);
    Shadow.<ShadowApplicationPackageManager>extract(phone.activity().getPackageManager())
        .setAutoRevokeWhitelisted(true);
    phone.dieAndReturn();
    assertThat(asksAt("/")).isFalse();
  }

  @Test
  public void laterMeansNotDuringThisDisaster() {
    enrol();
    assertThat(asksAt("/")).isTrue();
    Phone.press(AlertDialog.BUTTON_NEGATIVE);
    phone.dieAndReturn();
    assertThat(asksAt("/")).isFalse();

    phone
        .activity()
        .getPreferences(Context.MODE_PRIVATE)
        .edit()
        .putLong("hibernationPutOff", System.currentTimeMillis() - Duration.ofDays(15).toMillis())
        .commit();
    phone.dieAndReturn();
    assertThat(asksAt("/")).isTrue();
  }

  @Test
  @Config(sdk = 26)
  public void anAndroidThatDoesNotHibernateAppsIsNotAsked() {
    enrol();

    assertThat(asksAt("/")).isFalse();
  }
}

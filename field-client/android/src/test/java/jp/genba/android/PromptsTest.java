package jp.genba.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.AlertDialog;
import android.net.Uri;
import android.webkit.JsResult;
import android.webkit.PermissionRequest;
import android.webkit.WebChromeClient;
import java.util.ArrayList;
import java.util.List;
import jp.genba.android.bridge.Bridge;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowLooper;

@RunWith(RobolectricTestRunner.class)
public class PromptsTest {
  private final List<Boolean> answers = new ArrayList<>();
  private Phone phone;
  private WebChromeClient prompts;

  @Before
  public void start() {
    phone = new Phone();
    prompts = shadowOf(phone.view()).getWebChromeClient();
  }

  @Test
  public void thePositionIsAskedForWhenAPageWantsItAndMayBeRefused() {
    for (boolean allowed : List.of(false, true)) {
      locate();
      assertThat(phone.answerPermission(allowed))
          .contains(Manifest.permission.ACCESS_FINE_LOCATION);
    }

    assertThat(answers).containsExactly(false, true);
  }

  private void locate() {
    prompts.onGeolocationPermissionsShowPrompt(
        Bridge.ORIGIN, (origin, allow, keep) -> answers.add(allow));
  }

  @Test
  @Config(sdk = 34)
  public void withOnlyAnApproximatePositionThePreciseOneIsAskedForAgain() {
    shadowOf(phone.activity()).grantPermissions(Manifest.permission.ACCESS_COARSE_LOCATION);
    locate();
    assertThat(answers).as("the page waits for the user").isEmpty();
    assertThat(phone.answerPermission(true)).contains(Manifest.permission.ACCESS_FINE_LOCATION);
    locate();

    assertThat(answers).containsExactly(true, true);
    assertThat(Phone.dialog()).isNull();
  }

  @Test
  @Config(sdk = 34)
  public void aUserWhoKeepsTheApproximatePositionGetsItAndIsShownTheSettingOnce() {
    shadowOf(phone.activity()).grantPermissions(Manifest.permission.ACCESS_COARSE_LOCATION);
    locate();
    assertThat(answers).as("the page waits for the user").isEmpty();
    phone.answerPermission(false);
    assertThat(Phone.message()).contains("正確な位置情報");
    Phone.press(AlertDialog.BUTTON_POSITIVE);
    phone.assertSettingsOpened();
    locate();
    phone.answerPermission(false);

    assertThat(answers).containsExactly(true, true);
    assertThat(Phone.dialog().isShowing()).isFalse();
  }

  @Test
  public void theCameraIsAskedForWhenAPageScansAndTheMicrophoneNever() {
    for (boolean allowed : List.of(false, true)) {
      prompts.onPermissionRequest(new Wish(PermissionRequest.RESOURCE_VIDEO_CAPTURE));
      assertThat(phone.answerPermission(allowed)).containsExactly(Manifest.permission.CAMERA);
    }
    prompts.onPermissionRequest(new Wish(PermissionRequest.RESOURCE_AUDIO_CAPTURE));

    assertThat(answers).containsExactly(false, true, false);
  }

  @Test
  public void aQuestionIsAnsweredYesOnlyByItsButton() {
    JsResult accepted = new JsResult(result -> {});
    JsResult dismissed = new JsResult(result -> {});
    prompts.onJsConfirm(phone.view(), Bridge.ORIGIN, "取り消しますか？", accepted);
    Phone.dialog().getButton(AlertDialog.BUTTON_POSITIVE).performClick();
    prompts.onJsConfirm(phone.view(), Bridge.ORIGIN, "取り消しますか？", dismissed);
    Phone.dialog().cancel();
    ShadowLooper.idleMainLooper();

    assertThat(accepted.getResult()).isTrue();
    assertThat(shadowOf(dismissed).wasCancelled()).isTrue();
  }

  private final class Wish extends PermissionRequest {
    private final String resource;

    Wish(String resource) {
      this.resource = resource;
    }

    @Override
    public Uri getOrigin() {
      return Uri.parse(Bridge.ORIGIN);
    }

    @Override
    public String[] getResources() {
      return new String[] {resource};
    }

    @Override
    public void grant(String[] resources) {
      answers.add(true);
    }

    @Override
    public void deny() {
      answers.add(false);
    }
  }
}

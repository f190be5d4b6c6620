package jp.genba.client;

import java.time.Duration;
import java.util.List;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** A request that did not get its answer. Nothing on the device has changed because of it. */
public final class LinkFailure extends Refusal {
  static final String UNTRUSTED = "device.untrusted";

  static final String UNREACHABLE = "device.unreachable";

  private final int status;
  private final Duration retryAfter;

  /**
   * Describes a failure.
   *
   * @param status that of a refusal by the Genba server itself; 0 for anything that may pass
   */
  public LinkFailure(Text reason, int status, Duration retryAfter) {
    super(List.of(reason));
    this.status = status;
    this.retryAfter = retryAfter;
  }

  public static LinkFailure passing(String key, Object... arguments) {
    return new LinkFailure(Text.of(key, arguments), 0, Duration.ZERO);
  }

  public int status() {
    return status;
  }

  public boolean mayPass() {
    return status == 0;
  }

  /**
   * Whether something answered with a certificate that is not trusted. It may be a Wi-Fi's sign-in
   * page, but waiting alone will not help.
   */
  public boolean isUntrusted() {
    return reasons().get(0).key().equals(UNTRUSTED);
  }

  /** Whether all that went wrong is that nothing answered. */
  public boolean isSilence() {
    return reasons().get(0).key().equals(UNREACHABLE);
  }

  /** How long the server asked to be left alone. */
  public Duration retryAfter() {
    return retryAfter;
  }
}

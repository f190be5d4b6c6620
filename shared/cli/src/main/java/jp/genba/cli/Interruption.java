package jp.genba.cli;

import java.util.List;
import java.util.concurrent.CountDownLatch;

/** Keeps a command running until Ctrl-C or SIGTERM. */
public final class Interruption {
  private Interruption() {}

  /**
   * Waits for the program's end, when it runs the stops in turn; or until this thread is
   * interrupted.
   */
  public static void await(Runnable... stops) {
    Thread hook = new Thread(() -> List.of(stops).forEach(Runnable::run), "stop");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }
}

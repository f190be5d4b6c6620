package jp.genba.cli;

/** Checks a {@code --port}. */
public final class Ports {
  private Ports() {}

  public static int check(int port) {
    if (port < 0 || port > 65_535) {
      throw new WrongUsage("cli.bad-value", "--port N", port);
    }
    return port;
  }
}

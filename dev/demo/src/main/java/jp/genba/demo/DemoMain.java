package jp.genba.demo;

import jp.genba.cli.Program;
import jp.genba.cli.Terminal;
import jp.genba.demo.bench.BenchCommand;

/** The commands that need both a device and a server. */
public final class DemoMain {
  private DemoMain() {}

  public static void main(String[] arguments) {
    System.exit(run(Terminal.system(), arguments));
  }

  public static int run(Terminal terminal, String... arguments) {
    return new Program(
            "genba",
            "demo-help",
            terminal,
            null,
            new DemoCommand(terminal),
            new BenchCommand(terminal))
        .run(arguments);
  }
}

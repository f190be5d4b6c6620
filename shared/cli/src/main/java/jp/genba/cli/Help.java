package jp.genba.cli;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jp.genba.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Help from the resources: a program's own first, then those that all programs share. */
record Help(String program, String bundle, Terminal terminal) {
  Text overview(Collection<String> commands) {
    Table table = new Table();
    commands.forEach(command -> table.row("", command, describe(key(command))));
    return Text.of(
        "cli.overview", program, Text.of(bundle + ".about"), String.join("\n", table.lines()));
  }

  void print(String command, CommandLine line) {
    List<ArgSpec> arguments = line.getCommandSpec().args();
    String needed =
        arguments.stream()
            .filter(each -> each.required() || each.isPositional())
            .map(each -> each.required() ? " " + label(each) : " [" + label(each) + "]")
            .collect(joining());
    terminal.print(Text.of("cli.usage", program + " " + command + needed, describe(key(command))));
    Table table = new Table();
    for (ArgSpec each : arguments) {
      String word =
          each instanceof OptionSpec option
              ? option.longestName().substring(2)
              : each.paramLabel().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
      table.row("", label(each), describe(key(command) + "." + word, "option." + word));
    }
    terminal.print(table);
  }

  static String label(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      return option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }
    return argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
  }

  private static String key(String command) {
    return command.replace(' ', '-');
  }

  private String describe(String... keys) {
    return Stream.of(keys)
        .flatMap(key -> Stream.of(Text.of(bundle + "." + key), Text.of("help." + key)))
        .filter(Text::exists)
        .findFirst()
        .map(terminal::words)
        .orElseThrow(() -> new IllegalStateException("no help for " + List.of(keys)));
  }
}

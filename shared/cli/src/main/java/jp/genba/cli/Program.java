package jp.genba.cli;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * Runs one command of a program. The commands are the {@code @Command} methods of a few groups, and
 * only the one that is named gets built, which keeps start-up short.
 *
 * <p>Exit status: 0 done, 1 refused or failed, 2 wrong usage.
 */
public final class Program {
  /** The options that every command has. */
  static final class Common {
    @Option(names = "--lang", paramLabel = "ja|en")
    @Nullable Language language;

    @Option(
        names = {"-h", "--help"},
        usageHelp = true)
    boolean help;
  }

  private record Entry(Object group, Method method) {}

  private static final Set<String> TAKE_A_VALUE = Set.of("--data", "--lang", "--db");

  private final String name;
  private final Terminal terminal;
  private final @Nullable Object options;
  private final Help help;
  private final Map<String, Entry> commands = new LinkedHashMap<>();

  /**
   * Describes a program.
   *
   * @param bundle the resource with its own commands' help
   * @param options its options that may stand before the command's name
   */
  public Program(
      String name, String bundle, Terminal terminal, @Nullable Object options, Object... groups) {
    this.name = name;
    this.terminal = terminal;
    this.options = options;
    this.help = new Help(name, bundle, terminal);
    for (Object group : groups) {
      Map<String, Entry> ofGroup = new TreeMap<>();
      for (Method method : group.getClass().getDeclaredMethods()) {
        Command command = method.getAnnotation(Command.class);
        if (command != null) {
          ofGroup.put(command.name(), new Entry(group, method));
        }
      }
      commands.putAll(ofGroup);
    }
  }

  public int run(String... arguments) {
    List<String> rest = new ArrayList<>(List.of(arguments));
    // Windows' launcher cannot drop the word that chose this program.
    int first = firstWord(rest);
    if (first < rest.size() && name.endsWith(" " + rest.get(first))) {
      rest.remove(first);
    }
    chooseLanguage(rest);
    String command = takeName(rest);
    Entry entry = commands.get(command);
    int status = entry == null ? withoutCommand(command, rest) : execute(command, entry, rest);
    if (!terminal.flush() && status == 0) {
      terminal.say("cli.output-failed");
      return 1;
    }
    return status;
  }

  // Before parsing, so that a mistake in the arguments is explained in that language too.
  private void chooseLanguage(List<String> arguments) {
    for (Language language : Language.values()) {
      if (arguments.contains("--lang=" + language.code())
          || Collections.indexOfSubList(arguments, List.of("--lang", language.code())) >= 0) {
        terminal.speak(language);
      }
    }
  }

  /** Where the options at the start end. */
  private static int firstWord(List<String> arguments) {
    int at = 0;
    while (at < arguments.size() && arguments.get(at).startsWith("-")) {
      at += TAKE_A_VALUE.contains(arguments.get(at)) ? 2 : 1;
    }
    return at;
  }

  /** Takes the command's one or two words out of the arguments. */
  private String takeName(List<String> arguments) {
    int at = firstWord(arguments);
    if (at >= arguments.size()) {
      return "";
    }
    String first = arguments.remove(at);
    boolean twoWords =
        at < arguments.size() && commands.containsKey(first + " " + arguments.get(at));
    return twoWords ? first + " " + arguments.remove(at) : first;
  }

  private int withoutCommand(String typed, List<String> rest) {
    if (rest.contains("--version")) {
      terminal.print(
          "Genba " + requireNonNullElse(getClass().getPackage().getImplementationVersion(), "dev"));
      return 0;
    }
    List<String> family =
        commands.keySet().stream().filter(each -> each.startsWith(typed + " ")).toList();
    boolean asked = rest.contains("--help") || rest.contains("-h") || typed.equals("help");
    if (asked) {
      terminal.print(help.overview(family.isEmpty() ? commands.keySet() : family));
      return 0;
    }
    if (typed.isEmpty() || !family.isEmpty()) {
      terminal.say(help.overview(family.isEmpty() ? commands.keySet() : family));
    } else {
      terminal.say(
          "cli.unknown-command", Refusal.quote(typed), Spelling.suggest(typed, commands.keySet()));
    }
    return 2;
  }

  private int execute(String command, Entry entry, List<String> arguments) {
    CommandLine line = new CommandLine(entry.method(), factoryOf(entry.group()));
    if (options != null) {
      line.addMixin("program", options);
    }
    line.addMixin("common", new Common());
    line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true);
    line.setExecutionStrategy(
        parsed -> {
          if (!parsed.isUsageHelpRequested()) {
            return new CommandLine.RunLast().execute(parsed);
          }
          help.print(command, line);
          return 0;
        });
    line.setParameterExceptionHandler(
        (mistake, all) -> {
          terminal.say("cli.wrong-usage", explain(mistake), (name + " " + command).strip());
          return 2;
        });
    line.setExecutionExceptionHandler(
        (failure, where, parsed) -> {
          if (!(failure instanceof Refusal refusal)) {
            throw failure;
          }
          terminal.say(refusal.text());
          return refusal instanceof WrongUsage ? 2 : 1;
        });
    return line.execute(arguments.toArray(String[]::new));
  }

  private static Text explain(ParameterException mistake) {
    if (mistake instanceof CommandLine.MissingParameterException missing) {
      return Text.of("cli.missing", missing.getMissing().stream().map(Help::label).toList());
    }
    if (mistake instanceof CommandLine.UnmatchedArgumentException unmatched) {
      return Text.of("cli.unmatched", unmatched.getUnmatched());
    }
    return mistake.getArgSpec() == null || mistake.getValue() == null
        ? Text.plain(String.valueOf(mistake.getMessage()))
        : Text.of("cli.bad-value", Help.label(mistake.getArgSpec()), mistake.getValue());
  }

  private static CommandLine.IFactory factoryOf(Object group) {
    return new CommandLine.IFactory() {
      @Override
      public <K> K create(Class<K> type) throws Exception {
        return type == group.getClass()
            ? type.cast(group)
            : CommandLine.defaultFactory().create(type);
      }
    };
  }
}

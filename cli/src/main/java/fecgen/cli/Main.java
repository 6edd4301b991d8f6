package fecgen.cli;

import fecgen.cli.coding.DecodeCommand;
import fecgen.cli.coding.EncodeCommand;
import fecgen.cli.cosim.CosimCommand;
import fecgen.cli.curve.CurveCommand;
import fecgen.cli.explore.ExploreCommand;
import fecgen.cli.generate.FusesocCommand;
import fecgen.cli.generate.GenerateCommand;
import fecgen.cli.info.InfoCommand;
import fecgen.cli.info.PresetsCommand;
import fecgen.cli.options.Parser;
import fecgen.cli.options.Program;
import fecgen.cli.options.Subcommand;
import fecgen.cli.prove.ProveCommand;
import fecgen.cli.setup.CompletionCommand;
import fecgen.cli.setup.DoctorCommand;
import fecgen.cli.synth.BoardTestCommand;
import fecgen.cli.synth.BoardsCommand;
import fecgen.cli.synth.SynthCommand;
import fecgen.cli.terminal.Errors;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.SlowWork;
import fecgen.cli.terminal.Terminal;
import fecgen.hdlgen.verilog.Templates;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point. */
@Command(
    name = "fecgen",
    description =
        "Generates Verilog encoders and decoders for error-correcting codes, and checks them against a model.",
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    descriptionHeading = "%n",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%n",
    footer = {
      "Start with:  fecgen generate --n 255 --k 239 --q 256 --out build/rs",
      "Each command has its own --help.",
      "",
      "Exit status: 0 success; 1 a mismatch, an uncorrectable word or a design that does not fit;",
      "2 bad options or input; 3 a missing tool."
    },
    subcommands = {
      GenerateCommand.class,
      CosimCommand.class,
      ProveCommand.class,
      EncodeCommand.class,
      DecodeCommand.class,
      SynthCommand.class,
      ExploreCommand.class,
      BoardTestCommand.class,
      InfoCommand.class,
      CurveCommand.class,
      PresetsCommand.class,
      BoardsCommand.class,
      DoctorCommand.class,
      CompletionCommand.class,
      FusesocCommand.class,
    })
public final class Main implements Program {
  private final Terminal terminal;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(names = "--json", hidden = true)
  boolean json;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] arguments) {
    // Output is read by programs, so it keeps its decimal point and digits in every country.
    Locale.setDefault(Locale.ROOT);
    Terminal terminal = Terminal.ofProcess();
    Thread onSignal = new Thread(() -> terminal.note("interrupted."));
    Runtime.getRuntime().addShutdownHook(onSignal);
    int status = run(terminal, arguments);
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException e) {
      // A signal is stopping the JVM, with its own exit status.
      return;
    }
    System.exit(status);
  }

  static int run(Terminal terminal, String... arguments) {
    try {
      var main = new Main(terminal);
      return main.dispatch(Parser.of(main).parseArgs(arguments));
    } catch (Exception | Error e) {
      return Errors.report(e, terminal);
    }
  }

  private int dispatch(ParseResult parsed) throws Exception {
    CommandLine chosen =
        (parsed.hasSubcommand() ? parsed.subcommand() : parsed).commandSpec().commandLine();
    if (help || chosen.isUsageHelpRequested()) {
      terminal.print(chosen.getUsageMessage());
    } else if (version) {
      printVersion();
    } else if (chosen.getCommand() instanceof Subcommand command) {
      command.json |= json;
      try (var unused = new SlowWork(terminal)) {
        return command.call();
      }
    } else {
      throw new ParameterException(chosen, "name a command, such as generate");
    }
    return ExitStatus.SUCCESS;
  }

  private void printVersion() {
    String number = Templates.VERSION;
    if (json) {
      terminal.printJson(Map.of("version", number));
    } else {
      terminal.print("fecgen " + number);
    }
  }

  @Override
  public int run(List<String> arguments) {
    return run(terminal, arguments.toArray(String[]::new));
  }

  @Override
  public Terminal terminal() {
    return terminal;
  }
}

package org.gbrisk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.gbrisk.BadInputException;
import org.gbrisk.HeapTooSmall;
import org.gbrisk.Verdict;
import org.gbrisk.cli.console.Console;
import org.gbrisk.io.OutputException;
import org.gbrisk.text.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Every failure ends here, as one message and an exit status. */
@Command(
    name = "gbrisk",
    description =
        "Maps a finite-element stress field to the probability that grain boundaries are"
            + " overloaded.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class,
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:anything else",
      "2:bad usage, case or input",
      "3:threshold exceeded, with --fail-above-threshold",
      "4:unsure, with --fail-above-threshold"
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int ABOVE_THRESHOLD = 3;
  static final int UNSURE = 4;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CompareCommand.class,
          InspectCommand.class,
          InitCommand.class,
          PointCommand.class,
          PointsCommand.class,
          CalibrateCommand.class,
          AggregateCommand.class,
          TextureCommand.class,
          MaterialCommand.class,
          PluginsCommand.class,
          SchemaCommand.class,
          ClasspathCommand.class);

  static final class VersionLine implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"gbrisk " + Version.current()};
    }
  }

  private Main() {}

  public static void main(String[] arguments) {
    // Guice's generated classes gain nothing here, and make newer JDKs print warnings.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.exit(execute(writerTo(FileDescriptor.out), writerTo(FileDescriptor.err), arguments));
  }

  /** Runs one command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    int status;
    try {
      status =
          parserFor(arguments)
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setParameterExceptionHandler((e, typed) -> misuse(e, err))
              .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
              .execute(arguments);
    } catch (OutOfMemoryError | LinkageError | StackOverflowError e) {
      status = failure(e, err);
    }
    if (out.checkError() && status == DONE) {
      err.println("error: the results could not be written to standard output.");
      status = FAILED;
    }
    err.flush();
    return status;
  }

  /** The exit status of a gated command. */
  static int statusOf(Verdict verdict) {
    return switch (verdict) {
      case ABOVE -> ABOVE_THRESHOLD;
      case UNSURE -> UNSURE;
      case BELOW -> DONE;
    };
  }

  /** Setting up every command takes a tenth of a second, so the one that is named comes alone. */
  private static CommandLine parserFor(String... arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    var parser = new CommandLine(new Main());
    COMMANDS.stream()
        .filter(command -> command.getAnnotation(Command.class).name().equals(first))
        .findFirst()
        .map(List::<Class<?>>of)
        .orElse(COMMANDS)
        .forEach(parser::addSubcommand);
    return parser;
  }

  private static PrintWriter writerTo(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }

  private static int misuse(ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    err.println("error: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return BAD_INPUT;
  }

  private static int failure(Throwable e, PrintWriter err) {
    boolean usersFault = e instanceof BadInputException || e instanceof InvalidPathException;
    String message;
    if (usersFault || e instanceof OutputException) {
      message = String.valueOf(e.getMessage());
    } else if (e instanceof OutOfMemoryError) {
      message =
          String.valueOf(
              (e instanceof HeapTooSmall
                      ? e
                      : new HeapTooSmall(2.0 * Runtime.getRuntime().maxMemory()))
                  .getMessage());
    } else {
      message =
          "gbrisk or a plugin failed ("
              + e
              + "). Please report this, with the details that GBRISK_JAVA_OPTS=-Dgbrisk.debug=true"
              + " prints.";
    }
    err.println("error: " + Console.printable(message));
    if (Boolean.getBoolean("gbrisk.debug")) {
      e.printStackTrace(err);
    }
    return usersFault ? BAD_INPUT : FAILED;
  }
}

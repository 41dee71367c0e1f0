package pqrst.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import pqrst.InputException;
import pqrst.internal.UsageException;
import pqrst.internal.Version;

/** The {@code pqrst} command: finds the subcommand, and turns failures into one line and an exit status. */
@Command(
        name = "pqrst",
        description = "Finds beats, waves and intervals in ECG recordings, and trains the networks that do so.",
        footer = "%nResearch software, not a medical device.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.VersionLine.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            AnalyzeCommand.class,
            DetectCommand.class,
            DelineateCommand.class,
            ClassifyCommand.class,
            StreamCommand.class,
            TrainCommand.class,
            CompareCommand.class,
            StudyCommand.class,
            DataCommand.class,
            ModelCommand.class
        })
public final class Main {
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean debug;

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
        System.exit(run(out, new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true), args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        int status = new CommandLine(main)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, unused) -> wrongUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> main.failed(failure, err))
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    private static int wrongUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println("pqrst: " + failure.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(failure, command.getErr())) {
            command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_USAGE;
    }

    private int failed(Exception failure, PrintWriter err) {
        boolean foreseen = failure instanceof InputException || failure instanceof UsageException;
        err.println("pqrst: " + (foreseen ? failure.getMessage() : failure + " (--debug shows where)"));
        if (debug) {
            failure.printStackTrace(err);
        }
        return failure instanceof UsageException ? BAD_USAGE : BAD_INPUT;
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"pqrst " + Version.current()};
        }
    }
}

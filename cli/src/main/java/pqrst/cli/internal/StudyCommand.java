package pqrst.cli.internal;

import picocli.CommandLine.Command;

@Command(
        name = "study",
        description = "Run a published experiment and write its report.",
        subcommands = {FusionStudyCommand.class, ContextStudyCommand.class})
final class StudyCommand {}

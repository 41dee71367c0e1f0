package pqrst.cli.internal;

import picocli.CommandLine.Command;

@Command(
        name = "study",
        description = "Runs a published experiment and writes its report.",
        subcommands = {FusionStudyCommand.class, ContextStudyCommand.class})
final class StudyCommand {}

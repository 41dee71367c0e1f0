package pqrst.cli.internal;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import pqrst.internal.UsageException;

@Command(name = "data")
final class DataCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UsageException("this command is not built yet");
    }
}

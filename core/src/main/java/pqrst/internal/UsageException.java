package pqrst.internal;

/** The command line or a config is wrong, as opposed to an input. The message says where, and what to do. */
public final class UsageException extends RuntimeException {
    public UsageException(String message) {
        super(message);
    }
}

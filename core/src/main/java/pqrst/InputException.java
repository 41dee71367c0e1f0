package pqrst;

import java.nio.file.Path;

/** A recording, model or other input cannot be used. The message names it and the cause, and is fit for a user. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(Path file, String fault) {
        super(file + ": " + fault);
    }

    public InputException(Path file, String fault, Throwable cause) {
        super(file + ": " + fault, cause);
    }
}

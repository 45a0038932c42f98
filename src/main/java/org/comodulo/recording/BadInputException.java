package org.comodulo.recording;

/**
 * Thrown when a file or a setting cannot be used. The message is written for users, and gives the cause and the remedy.
 */
public class BadInputException extends RuntimeException {
    /**
     * Creates an exception with a message for the user.
     *
     * @param message what is wrong, and what to do about it
     */
    public BadInputException(String message) {
        super(message);
    }

    /**
     * Creates an exception that explains another failure to the user.
     *
     * @param message what is wrong, and what to do about it
     * @param cause the failure behind it
     */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** {@return the message for the user, which is never null} */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}

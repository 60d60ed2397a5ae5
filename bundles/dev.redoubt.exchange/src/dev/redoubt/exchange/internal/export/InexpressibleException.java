package dev.redoubt.exchange.internal.export;

/** A format cannot state something exactly. The message is a clause that says why. */
public final class InexpressibleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InexpressibleException(String reason) {
        super(reason);
    }
}

package dev.errata.test;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.spi.Declared;
import dev.errata.spi.Descriptor;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.function.Supplier;

/** Declared errors written as the processor writes them, which also pins the SPI that released jars call. */
final class Fixtures {
    static final Descriptor<NotFoundError> NOT_FOUND = new Descriptor.Builder("shop", "NOT_FOUND", "not found")
            .status("NOT_FOUND", 404)
            .matches(NoSuchFileException.class)
            .sentinel(new NotFoundError());
    static final Descriptor<DownError> DOWN = new Descriptor.Builder("shop", "DOWN", "down")
            .status("UNAVAILABLE", 503)
            .sentinel(new DownError());
    static final Descriptor<CorruptError> CORRUPT =
            new Descriptor.Builder("shop", "CORRUPT", "corrupt").sentinel(new CorruptError());
    static final Descriptor<MissingError> MISSING = new Descriptor.Builder("shop", "MISSING", "no {what} {{{key}}}")
            .status("NOT_FOUND", 410)
            .parent(new NotFoundError())
            .field("what", String.class)
            .sensitiveField("key", String.class)
            .errorType(new MissingError(null, null, null));

    static final Err ERR_NOT_FOUND = NOT_FOUND.constant();
    static final Err ERR_DOWN = DOWN.constant();
    static final Err ERR_CORRUPT = CORRUPT.constant();

    private Fixtures() {}

    static MissingError missing(Object what) {
        return new MissingError(what, "hunter2", null);
    }

    /** A hand-written error. */
    static Err handWritten(Supplier<String> text, Supplier<List<Err>> causes) {
        return new Err() {
            @Override
            public String ownMessage() {
                return text.get();
            }

            @Override
            public List<Err> unwrapAll() {
                return causes.get();
            }
        };
    }

    /** A hand-written error whose hook accepts one target. */
    record Hook(Err accepted) implements Err {
        @Override
        public String ownMessage() {
            return "hook";
        }

        @Override
        public boolean is(Err target) {
            return accepted.equals(target);
        }
    }

    static class ShopException extends ErrException {
        private static final long serialVersionUID = 1L;

        ShopException(Err err) {
            super(err);
        }
    }

    static class NotFoundException extends ShopException {
        private static final long serialVersionUID = 1L;

        NotFoundException(Err err) {
            super(err);
        }

        NotFoundException(String message, Throwable cause) {
            super(NOT_FOUND.adopt(message, cause));
        }
    }

    static final class MissingException extends NotFoundException {
        private static final long serialVersionUID = 1L;

        MissingException(Err err) {
            super(err);
        }

        MissingError error() {
            return MISSING.carriedBy(this);
        }
    }

    /** An exception class from before Errata. */
    static final class LegacyException extends NotFoundException {
        private static final long serialVersionUID = 1L;

        LegacyException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    interface ShopError extends Declared {
        @Override
        default ErrException $carrier(Err err) {
            return new ShopException(err);
        }
    }

    record NotFoundError() implements ShopError {
        @Override
        public Descriptor<NotFoundError> $descriptor() {
            return NOT_FOUND;
        }

        @Override
        public ErrException $carrier(Err err) {
            return new NotFoundException(err);
        }
    }

    record DownError() implements ShopError {
        @Override
        public Descriptor<DownError> $descriptor() {
            return DOWN;
        }
    }

    record CorruptError() implements ShopError {
        @Override
        public Descriptor<CorruptError> $descriptor() {
            return CORRUPT;
        }
    }

    record MissingError(Object what, String key, Err cause) implements ShopError {
        @Override
        public Err unwrap() {
            return cause;
        }

        @Override
        public boolean equals(Object other) {
            return MISSING.equal(this, other);
        }

        @Override
        public int hashCode() {
            return MISSING.hash(this);
        }

        @Override
        public String toString() {
            return fullMessage();
        }

        @Override
        public Descriptor<MissingError> $descriptor() {
            return MISSING;
        }

        @Override
        public ErrException $carrier(Err err) {
            return new MissingException(err);
        }

        @Override
        public Object[] $values() {
            return new Object[] {what, key};
        }

        @Override
        public Declared $with(Object[] values) {
            return new MissingError(values[0], (String) values[1], null);
        }
    }
}

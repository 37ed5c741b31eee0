package dev.errata.feign;

import dev.errata.http.ErrorFormat;
import dev.errata.internal.client.ResultType;
import feign.Capability;
import feign.Contract;
import feign.InvocationHandlerFactory;
import feign.MethodMetadata;
import feign.codec.ErrorDecoder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets the methods of a Feign client return {@code Result<T>}, and puts a {@link ProblemDecoder} behind the client's
 * own error decoder. Add it after any other capability, so that those still see a failed call as an exception.
 *
 * <pre>{@code
 * Books books = Feign.builder().addCapability(new ErrataCapability().typed()).target(Books.class, url);
 * }</pre>
 */
public final class ErrataCapability implements Capability {
    private final boolean typed;
    private final @Nullable ErrorFormat<?> format;

    /** Makes a capability that changes the class of no exception. It can be shared. */
    public ErrataCapability() {
        this(false, null);
    }

    ErrataCapability(boolean typed, @Nullable ErrorFormat<?> format) {
        this.typed = typed;
        this.format = format;
    }

    /** Returns a copy with which an error in a method's {@code @Fails} is thrown as its own exception class. */
    public ErrataCapability typed() {
        return new ErrataCapability(true, format);
    }

    /** Returns a copy that first asks the format's {@linkplain ErrorFormat#withReader reader} about each error body. */
    public ErrataCapability withFormat(ErrorFormat<?> format) {
        return new ErrataCapability(typed, Objects.requireNonNull(format, "there is no format to read with"));
    }

    @Override
    public ErrorDecoder enrich(ErrorDecoder own) {
        return new ProblemDecoder(own, format);
    }

    /** Feign and the client's decoder see only the {@code T} of a {@code Result<T>}. */
    @Override
    public Contract enrich(Contract own) {
        return type -> {
            List<MethodMetadata> methods = own.parseAndValidateMetadata(type);
            for (MethodMetadata method : methods) {
                if (ClientHandlers.givesResult(method.method())) {
                    ResultType.valueOf(method.returnType()).ifPresent(method::returnType);
                }
            }
            return methods;
        };
    }

    @Override
    public InvocationHandlerFactory enrich(InvocationHandlerFactory own) {
        return new ClientHandlers(own, typed);
    }
}

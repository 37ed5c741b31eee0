package dev.errata.jackson2;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Problem;
import dev.errata.Result;
import java.util.Set;

/**
 * Lets Jackson 2 write and read an {@link Err}, an {@link ErrException}, a {@link Problem} and a {@link Result}. The
 * first three are written as the problem's body, so causes, wraps and sensitive fields stay in the process. A result is
 * <code>{"value": …}</code> or <code>{"problem": …}</code>.
 *
 * <pre>{@code
 * JsonMapper mapper = JsonMapper.builder().addModule(new ErrataModule()).build();
 * }</pre>
 */
public final class ErrataModule extends Module {
    private final Set<String> ownDomains;

    /** Makes a module that reads every error as a {@linkplain Problem#toErr() received} one. */
    public ErrataModule() {
        this(Set.of());
    }

    /**
     * Makes a module that reads the errors of these domains as {@linkplain Problem#toErr(Set) the application's own}.
     * Use it only for JSON that the application wrote itself.
     */
    public ErrataModule(Set<String> ownDomains) {
        this.ownDomains = Set.copyOf(ownDomains);
    }

    @Override
    public String getModuleName() {
        return "errata";
    }

    /** Jackson 2 ignores a second module with the same id, and one with domains must win over one that it found. */
    @Override
    public Object getTypeId() {
        return ownDomains.isEmpty() ? getModuleName() : getModuleName() + ownDomains;
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        context.addSerializers(new Writing());
        context.addKeySerializers(Writing.keys());
        context.addDeserializers(new Reading(ownDomains));
    }
}

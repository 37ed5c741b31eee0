package dev.errata.jackson;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Problem;
import dev.errata.Result;
import java.util.Set;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Lets Jackson 3 write and read an {@link Err}, an {@link ErrException}, a {@link Problem} and a {@link Result}. The
 * first three are written as the problem's body, so causes, wraps and sensitive fields stay in the process. A result is
 * <code>{"value": …}</code> or <code>{"problem": …}</code>.
 *
 * <pre>{@code
 * JsonMapper mapper = JsonMapper.builder().addModule(new ErrataModule()).build();
 * }</pre>
 */
public final class ErrataModule extends JacksonModule {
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

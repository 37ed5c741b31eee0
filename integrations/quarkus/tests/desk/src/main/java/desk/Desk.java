package desk;

import static desk.DeskErrors.ERR_CLOSED;
import static desk.DeskErrors.ERR_STRANGER;

import dev.errata.Kind;
import dev.errata.Result;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.Fails;
import dev.errata.annotations.Sentinel;
import io.quarkus.resteasy.reactive.jackson.EnableSecureSerialization;
import io.quarkus.resteasy.reactive.jackson.SecureField;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.function.Supplier;

@Path("/")
@ErrorDomain(name = "desk")
@EnableSecureSerialization
public class Desk {
    @Sentinel(kind = Kind.ABORTED)
    public interface Closed {}

    @Sentinel(kind = Kind.UNAUTHENTICATED)
    public interface Stranger {}

    public record Member(
            String name,
            @SecureField(rolesAllowed = "admin") String address) {}

    /** The compiler does not follow a function in a field. */
    private final Supplier<String> hidden = this::stranger;

    @GET
    @Path("member")
    public Result<Member> member() {
        return Result.ok(new Member("Ann", "private-address"));
    }

    @GET
    @Path("closed")
    @Fails(Closed.class)
    public String closed() {
        throw ERR_CLOSED.toException();
    }

    @GET
    @Path("stranger")
    public String stranger() {
        throw new IllegalStateException(ERR_STRANGER.toException());
    }

    @GET
    @Path("unlisted")
    @Fails({})
    public String unlisted() {
        return hidden.get();
    }

    @GET
    @Path("bug")
    public String bug() {
        throw new IllegalStateException("private-bug");
    }
}

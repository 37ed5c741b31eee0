package library;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/staff")
public class Staff {
    @GET
    @RolesAllowed("admin")
    public String annotated() {
        return "staff";
    }

    @GET
    @Path("office")
    public String configured() {
        return "office";
    }
}

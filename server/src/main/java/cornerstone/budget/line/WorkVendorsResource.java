package cornerstone.budget.line;

import cornerstone.account.user.Access;
import cornerstone.budget.owner.LineOwner;
import cornerstone.project.vendor.VendorEnvelope;
import cornerstone.project.vendor.VendorView;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/work-items/{id}/vendors")
public class WorkVendorsResource {
    public record WorkVendorList(List<VendorView> vendors) {}

    public record VendorChoice(@NotBlank String vendorId) {}

    private final WorkVendors vendors;

    WorkVendorsResource(WorkVendors vendors) {
        this.vendors = vendors;
    }

    @GET
    @RolesAllowed(Access.READ)
    public WorkVendorList list(@RestPath String id) {
        return new WorkVendorList(vendors.of(LineOwner.workItem(id)));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public VendorEnvelope link(@RestPath String id, VendorChoice choice) {
        return new VendorEnvelope(vendors.link(LineOwner.workItem(id), choice.vendorId()));
    }

    @DELETE
    @Path("{vendorId}")
    @RolesAllowed(Access.EDIT)
    public void unlink(@RestPath String id, @RestPath String vendorId) {
        vendors.unlink(LineOwner.workItem(id), vendorId);
    }
}

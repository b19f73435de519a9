package cornerstone.site.export;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/defect-notices")
public class NoticeResource {
    public record NoticeEnvelope(ExportView notice) {}

    private final Notices notices;
    private final Printer printer;

    NoticeResource(Notices notices, Printer printer) {
        this.notices = notices;
        this.printer = printer;
    }

    /** Changes no defect: a letter that is written is not yet sent. */
    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public NoticeEnvelope create(NoticeRequest request) {
        return new NoticeEnvelope(printer.print(notices.draft(request)));
    }
}

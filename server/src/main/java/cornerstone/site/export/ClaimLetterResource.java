package cornerstone.site.export;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/budget-sources/{id}/claim-letters")
public class ClaimLetterResource {
    /** The kept file, and what could not be put into it. */
    public record WrittenClaim(ExportView letter, List<EnclosureGap> gaps) {}

    private final ClaimLetters letters;
    private final Printer printer;

    ClaimLetterResource(ClaimLetters letters, Printer printer) {
        this.letters = letters;
        this.printer = printer;
    }

    /** Claims no payment: a letter that is written is not yet sent. */
    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public WrittenClaim create(@RestPath String id, ClaimLetterRequest request) {
        List<EnclosureGap> gaps = new ArrayList<>();
        ExportView letter = printer.print(letters.draft(id, request, gaps::add));
        return new WrittenClaim(letter, gaps);
    }
}

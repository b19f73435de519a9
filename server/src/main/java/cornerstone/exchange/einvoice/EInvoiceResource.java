package cornerstone.exchange.einvoice;

import cornerstone.account.user.Access;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.files.Multipart;
import cornerstone.platform.files.Scratch;
import cornerstone.site.paperless.PaperlessOriginals;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.nio.file.Files;

@Path("/api/invoices/read")
@RolesAllowed(Access.EDIT)
public class EInvoiceResource {

    public record EInvoiceUpload() {}

    public record EInvoiceInPaperless(@Min(1) int paperlessDocumentId) {}

    public record EInvoiceReading(EInvoiceDraft draft, EInvoice stated) {}

    private final Recognition recognition;
    private final PaperlessOriginals originals;
    private final Scratch scratch;
    private final Configuration configuration;

    EInvoiceResource(
            Recognition recognition, PaperlessOriginals originals, Scratch scratch, Configuration configuration) {
        this.recognition = recognition;
        this.originals = originals;
        this.scratch = scratch;
        this.configuration = configuration;
    }

    @POST
    public EInvoiceReading read(Multipart<EInvoiceUpload> body) throws IOException {
        return readingOf(body.read(configuration.maxUpload()).file());
    }

    @POST
    @Path("paperless")
    public EInvoiceReading readFromPaperless(EInvoiceInPaperless document) throws IOException {
        var file = scratch.newFile();
        originals.copy(document.paperlessDocumentId(), file, configuration.maxUpload());
        return readingOf(file);
    }

    private EInvoiceReading readingOf(java.nio.file.Path file) throws IOException {
        EInvoice stated = EInvoices.read(file, Files.createDirectory(scratch.newFile()), configuration.maxUnpacked());
        return new EInvoiceReading(recognition.draftOf(stated), stated);
    }
}

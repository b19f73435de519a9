package cornerstone.site.export;

import cornerstone.account.user.Access;
import cornerstone.platform.Language;
import cornerstone.site.diary.DiaryFilter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/diary-entries/export")
public class DiaryExportResource {
    private final DiaryExports diary;
    private final Printer printer;

    DiaryExportResource(DiaryExports diary, Printer printer) {
        this.diary = diary;
        this.printer = printer;
    }

    /** Answers when the file is made. The web application starts a job instead. */
    @GET
    @Produces("application/pdf")
    @RolesAllowed(Access.READ)
    public Response download(@BeanParam DiaryFilter filter, @RestQuery @Nullable Language locale) {
        return printer.download(printer.print(diary.draft(filter, locale, new Progress())));
    }
}

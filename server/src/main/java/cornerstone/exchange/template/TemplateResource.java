package cornerstone.exchange.template;

import cornerstone.account.user.Access;
import cornerstone.platform.Language;
import cornerstone.platform.wire.Patch;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/templates")
public class TemplateResource {
    public record TemplateSummary(
            String id, String name, String description, List<String> phases, int workItemCount, int purchaseCount) {}

    public record TemplateList(List<TemplateSummary> templates) {}

    /** What was added, and the day on which that work ends. */
    public record TemplateApplied(int workItemCount, int budgetLineCount, LocalDate finish) {}

    public record CostGroupsRequest(Patch<Language> locale) {}

    private final Templates templates;

    TemplateResource(Templates templates) {
        this.templates = templates;
    }

    @GET
    @RolesAllowed(Access.READ)
    public TemplateList list(@RestQuery @DefaultValue("en") Language locale) {
        return new TemplateList(
                Template.IDS.stream().map(id -> summaryOf(id, locale)).toList());
    }

    @POST
    @Path("{id}/apply")
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public TemplateApplied apply(@RestPath String id, TemplateUse use) {
        return templates.apply(id, use);
    }

    /** Adds the cost groups of DIN 276 to the budget categories. */
    @POST
    @Path("cost-groups")
    @RolesAllowed(Access.EDIT)
    public void addCostGroups(CostGroupsRequest request) {
        templates.addCostGroups(request.locale().or(Language.EN));
    }

    private static TemplateSummary summaryOf(String id, Language language) {
        Template template = Template.named(id);
        return new TemplateSummary(
                id,
                template.name().in(language),
                template.description().in(language),
                template.phases().stream()
                        .map(phase -> phase.name().in(language))
                        .toList(),
                template.work().size(),
                template.purchases().size());
    }
}

package cornerstone.exchange.tableexport;

import cornerstone.account.user.Access;
import cornerstone.budget.invoice.InvoiceFilter;
import cornerstone.budget.invoice.InvoiceQueries;
import cornerstone.budget.line.BudgetLineQueries;
import cornerstone.budget.line.LineFilter;
import cornerstone.exchange.layout.Layout;
import cornerstone.exchange.layout.Layouts;
import cornerstone.exchange.layout.ReportLayouts;
import cornerstone.exchange.layout.StoredRows.Selection;
import cornerstone.plan.household.HouseholdFilter;
import cornerstone.plan.household.HouseholdQueries;
import cornerstone.plan.workitem.WorkItemFilter;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.Language;
import cornerstone.platform.files.Binary;
import cornerstone.platform.files.Downloads;
import cornerstone.platform.wire.Scalars;
import cornerstone.project.settings.SettingsService;
import cornerstone.project.vendor.VendorFilter;
import cornerstone.project.vendor.VendorQueries;
import cornerstone.site.defect.DefectFilter;
import cornerstone.site.defect.DefectQueries;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Each route takes its list's filters, and gives all pages. */
@Path("/api/exports")
@RolesAllowed(Access.READ)
public class TableExportResource {
    private static final String CSV = "text/csv";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public enum TableFormat {
        CSV,
        XLSX
    }

    public enum SelectableList {
        BUDGET,
        VENDORS,
        DEFECTS
    }

    /**
     * The rows of a list that the browser has filtered and sorted.
     *
     * @param ids in the order wanted; one that is unknown is passed over
     */
    public record TableSelection(
            SelectableList kind, @Size(max = 50_000) List<String> ids, TableFormat format, Language locale) {}

    @Singleton
    record Lists(
            WorkItemQueries workItems,
            BudgetLineQueries lines,
            VendorQueries vendors,
            InvoiceQueries invoices,
            HouseholdQueries purchases,
            DefectQueries defects) {}

    private final TableExports exports;
    private final Lists lists;
    private final SettingsService settings;
    private final UriInfo address;

    TableExportResource(TableExports exports, Lists lists, SettingsService settings, UriInfo address) {
        this.exports = exports;
        this.lists = lists;
        this.settings = settings;
        this.address = address;
    }

    @GET
    @Path("work-items.{format}")
    @Binary({CSV, XLSX})
    public Response workItems(
            @RestPath TableFormat format,
            @RestQuery @DefaultValue("en") Language locale,
            @BeanParam WorkItemFilter filter) {
        return list(Layouts.WORK_ITEMS, format, locale, lists.workItems().ids(filter));
    }

    @GET
    @Path("budget.{format}")
    @Binary({CSV, XLSX})
    public Response budget(
            @RestPath TableFormat format,
            @RestQuery @DefaultValue("en") Language locale,
            @BeanParam LineFilter filter) {
        return list(Layouts.BUDGET, format, locale, lists.lines().ids(filter));
    }

    @GET
    @Path("vendors.{format}")
    @Binary({CSV, XLSX})
    public Response vendors(
            @RestPath TableFormat format,
            @RestQuery @DefaultValue("en") Language locale,
            @BeanParam VendorFilter filter) {
        return list(Layouts.VENDORS, format, locale, lists.vendors().ids(filter));
    }

    @GET
    @Path("invoices.{format}")
    @Binary({CSV, XLSX})
    public Response invoices(
            @RestPath TableFormat format,
            @RestQuery @DefaultValue("en") Language locale,
            @BeanParam InvoiceFilter filter) {
        return list(Layouts.INVOICES, format, locale, lists.invoices().ids(filter));
    }

    @GET
    @Path("household-items.{format}")
    @Binary({CSV, XLSX})
    public Response householdItems(
            @RestPath TableFormat format,
            @RestQuery @DefaultValue("en") Language locale,
            @BeanParam HouseholdFilter filter) {
        return list(Layouts.HOUSEHOLD_ITEMS, format, locale, lists.purchases().ids(filter));
    }

    @GET
    @Path("defects.{format}")
    @Binary({CSV, XLSX})
    public Response defects(
            @RestPath TableFormat format,
            @RestQuery @DefaultValue("en") Language locale,
            @BeanParam DefectFilter filter) {
        return list(ReportLayouts.DEFECTS, format, locale, lists.defects().ids(filter));
    }

    /** A POST only because the ids would not fit into an address. */
    @POST
    @Path("selection")
    @Binary({CSV, XLSX})
    public Response selection(TableSelection wish) {
        Layout layout = switch (wish.kind()) {
            case BUDGET -> Layouts.BUDGET;
            case VENDORS -> Layouts.VENDORS;
            case DEFECTS -> ReportLayouts.DEFECTS;
        };
        Selection rows = new Selection(wish.ids().stream().distinct().toList(), true);
        byte[] file = exports.list(layout, rows, wish.format(), wish.locale());
        return download(file, wish.format(), layout.title().in(wish.locale()));
    }

    @GET
    @Path("project.xlsx")
    @Binary({XLSX})
    public Response project(@RestQuery @DefaultValue("en") Language locale) {
        return download(exports.project(locale), TableFormat.XLSX, locale == Language.DE ? "Projekt" : "Project");
    }

    /** A list shows the newest first unless it is told otherwise, which would turn a plan on its head. */
    private Response list(Layout layout, TableFormat format, Language locale, List<String> ids) {
        boolean isSorted = Stream.of("sortBy", "sortOrder").anyMatch(address.getQueryParameters()::containsKey);
        byte[] file = exports.list(layout, new Selection(ids, isSorted), format, locale);
        return download(file, format, layout.title().in(locale));
    }

    private Response download(byte[] file, TableFormat format, String title) {
        String name = title + " " + settings.today() + "." + Scalars.nameOf(format);
        return Downloads.attachment(file, format == TableFormat.CSV ? CSV + "; charset=utf-8" : XLSX, name)
                .build();
    }
}

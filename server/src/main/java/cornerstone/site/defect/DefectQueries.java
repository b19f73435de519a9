package cornerstone.site.defect;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;

@ApplicationScoped
@Transactional
public class DefectQueries {
    private static final String VIEWS = """
            select d.*, (select title from work_items where id = d.work_item_id) as work_title,
                   (select count(*) from photos where entity_id = d.id) as photo_count
            from defects d""";

    private final Sql sql;
    private final SettingsService settings;

    DefectQueries(Sql sql, SettingsService settings) {
        this.sql = sql;
        this.settings = settings;
    }

    /** Not paged: a walk through the house needs all of them, and a house has hundreds at worst. */
    List<DefectView> list(DefectFilter filter) {
        return matching(filter.where());
    }

    /** The defect, or 404. */
    DefectView get(String id) {
        return withIds(List.of(id)).stream().findFirst().orElseThrow(() -> ApiException.notFound("defect"));
    }

    /** By number. A defect that is gone is left out. */
    public List<DefectView> withIds(List<String> ids) {
        return matching(Where.ANY.and("id in (select value from json_each(?))", ids));
    }

    private List<DefectView> matching(Where where) {
        References references = References.in(sql);
        LocalDate today = settings.today();
        return sql.list(
                VIEWS + where.toSql() + " order by number", row -> view(row, references, today), where.arguments());
    }

    private static DefectView view(Row row, References references, LocalDate today) {
        String workItemId = row.textOrNull("work_item_id");
        DefectStatus status = row.choice("status", DefectStatus.class);
        LocalDate deadline = row.dateOrNull("deadline");
        return new DefectView(
                row.text("id"),
                row.integer("number"),
                row.text("title"),
                row.textOrNull("description"),
                references.area(row.textOrNull("area_id")),
                references.vendor(row.textOrNull("vendor_id")),
                workItemId == null ? null : new DefectView.DefectWork(workItemId, row.text("work_title")),
                row.choice("severity", Severity.class),
                status,
                deadline,
                status.awaitsRepair() && deadline != null && deadline.isBefore(today),
                row.date("found_on"),
                row.dateOrNull("notified_on"),
                row.dateOrNull("closed_on"),
                row.textOrNull("diary_entry_id"),
                row.integer("photo_count"),
                null,
                references.user(row.textOrNull("created_by")),
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}

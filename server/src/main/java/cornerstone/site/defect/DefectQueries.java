package cornerstone.site.defect;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.Assignments;
import cornerstone.project.reference.References;
import cornerstone.project.settings.SettingsService;
import cornerstone.site.photo.PhotoQueries;
import cornerstone.site.photo.PhotoView;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

@ApplicationScoped
@Transactional
public class DefectQueries {
    private final Sql sql;
    private final PhotoQueries photos;
    private final SettingsService settings;
    private final Assignments assignments;

    DefectQueries(Sql sql, PhotoQueries photos, SettingsService settings, Assignments assignments) {
        this.assignments = assignments;
        this.sql = sql;
        this.photos = photos;
        this.settings = settings;
    }

    /** Not paged: a walk through the house needs all of them, and a house has hundreds at worst. */
    List<DefectView> list(DefectFilter filter) {
        return matching(filter.narrow(withinReach()));
    }

    public List<String> ids(DefectFilter filter) {
        Where where = filter.narrow(withinReach());
        return sql.list(
                "select id from defects" + where.toSql() + " order by number",
                row -> row.text("id"),
                where.arguments());
    }

    /** The defect, or 404. */
    DefectView get(String id) {
        return withIds(List.of(id)).stream().findFirst().orElseThrow(() -> ApiException.notFound("defect"));
    }

    /** By number. A defect that is gone is left out. */
    public List<DefectView> withIds(List<String> ids) {
        return matching(withinReach().and("id in (select value from json_each(?))", ids));
    }

    private Where withinReach() {
        return assignments.reach("vendor_id");
    }

    private List<DefectView> matching(Where where) {
        References references = References.in(sql);
        LocalDate today = settings.today();
        Map<String, List<PhotoView>> photosById = photos.of(
                RecordType.DEFECT,
                sql.list("select id from defects" + where.toSql(), row -> row.text("id"), where.arguments()));
        return sql.list(
                "select *, (select title from work_items where id = work_item_id) as work_title,"
                        + " (select assigned_vendor_id from work_items where id = work_item_id) as work_vendor_id from defects"
                        + where.toSql() + " order by number",
                row -> view(row, photosById.getOrDefault(row.text("id"), List.of()), references, today),
                where.arguments());
    }

    private DefectView view(Row row, List<PhotoView> photos, References references, LocalDate today) {
        String workItemId =
                assignments.coverVendor(row.textOrNull("work_vendor_id")) ? row.textOrNull("work_item_id") : null;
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
                photos.size(),
                photos.isEmpty() ? null : photos.get(0).thumbnailUrl(),
                references.user(row.textOrNull("created_by")),
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}

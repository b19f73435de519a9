package cornerstone.site.defect;

import cornerstone.platform.paging.Where;
import cornerstone.project.area.AreaFilter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Chooses defects.
 *
 * @param areaId ids, separated by commas; the areas below them count too
 * @param open true for all but the accepted, false for only those
 * @param q in the title or the description
 */
public record DefectFilter(
        @RestQuery @Nullable String vendorId,
        @RestQuery @Nullable String workItemId,
        @RestQuery @Nullable String areaId,
        @RestQuery @Nullable Boolean open,
        @RestQuery @Nullable String q) {

    Where narrow(Where where) {
        return AreaFilter.narrow(where, "area_id", areaId)
                .and("vendor_id = ?", vendorId)
                .and("work_item_id = ?", workItemId)
                .and("(status <> 'ACCEPTED') = ?", open)
                .containing(q, "title", "description");
    }
}

package cornerstone.budget.line;

import cornerstone.budget.owner.LineOwner;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.References;
import cornerstone.project.settings.SettingsService;
import cornerstone.project.vendor.VendorQueries;
import cornerstone.project.vendor.VendorView;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** A work item's vendors are those of its lines. One without a line gets a placeholder: a line with nothing else. */
@ApplicationScoped
class WorkVendors {
    private final BudgetLines lines;
    private final VendorQueries vendors;
    private final SettingsService settings;
    private final Sql sql;

    WorkVendors(BudgetLines lines, VendorQueries vendors, SettingsService settings, Sql sql) {
        this.lines = lines;
        this.vendors = vendors;
        this.settings = settings;
        this.sql = sql;
    }

    @Transactional
    List<VendorView> of(LineOwner item) {
        item.requireIn(sql);
        References references = References.in(sql);
        return sql.list(
                "select v.* from vendors v join budget_lines l on l.vendor_id = v.id where l.work_item_id = ? group by v.id order by min(l.rowid)",
                row -> VendorView.of(row, references),
                item.id());
    }

    @Writes
    VendorView link(LineOwner item, String vendorId) {
        List<BudgetLine> existing = linesOf(item, vendorId);
        VendorView vendor = vendors.get(vendorId);
        if (!existing.isEmpty()) {
            throw new ApiException(ErrorCode.CONFLICT, "The work item has this vendor already");
        }
        lines.save(BudgetLine.placeholder(item, settings.current().vatRate(), vendorId));
        return vendor;
    }

    @Writes
    void unlink(LineOwner item, String vendorId) {
        List<BudgetLine> existing = linesOf(item, vendorId);
        if (existing.isEmpty()) {
            throw ApiException.notFound("vendor on this work item");
        }
        for (BudgetLine line : existing) {
            if (line.isBlank() && !lines.isItemised(line, sql)) {
                lines.delete(line);
            } else {
                line.clearVendor();
            }
        }
    }

    private List<BudgetLine> linesOf(LineOwner item, String vendorId) {
        item.requireIn(sql);
        return lines.list("workItemId = ?1 and vendorId = ?2", item.id(), vendorId);
    }
}

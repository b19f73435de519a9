package cornerstone.insight.attention;

import cornerstone.platform.store.Sql;
import cornerstone.project.vendor.Warranty;
import cornerstone.site.defect.DefectStatus;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

final class SiteMatters {
    private SiteMatters() {}

    static List<Matter> overdueDefects(Sql sql, LocalDate today) {
        return sql.list(
                "select id, title, deadline, vendor_id from defects where deadline < ? and status in (select value from json_each(?))",
                row -> new Matter(
                        AttentionKind.DEFECT_OVERDUE,
                        row.text("id"),
                        row.text("title"),
                        row.date("deadline"),
                        null,
                        null,
                        row.textOrNull("vendor_id")),
                today,
                Stream.of(DefectStatus.values())
                        .filter(DefectStatus::awaitsRepair)
                        .toList());
    }

    static List<Matter> runningWarranties(Sql sql, LocalDate today) {
        return sql
                .list(
                        "select id, name, accepted_on, warranty_months from vendors where accepted_on is not null",
                        row -> {
                            LocalDate lastDay = Objects.requireNonNull(
                                    Warranty.from(row.date("accepted_on"), row.integer("warranty_months"))
                                            .warrantyEndsOn());
                            return new Matter(
                                    AttentionKind.WARRANTY_ENDING,
                                    row.text("id"),
                                    row.text("name"),
                                    lastDay,
                                    null,
                                    null,
                                    row.text("id"));
                        })
                .stream()
                .filter(warranty -> !warranty.date().isBefore(today))
                .toList();
    }
}

package cornerstone.exchange.movingin;

import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Keeps the report of moving in. */
@ApplicationScoped
class Reports {
    private final Sql sql;

    Reports(Sql sql) {
        this.sql = sql;
    }

    @Transactional
    Optional<MovingInReport> find() {
        List<MovingInReport.Arrival> arrivals = sql.list(
                "select * from moving_in_arrivals order by rowid",
                row -> new MovingInReport.Arrival(
                        row.choice("cargo", MovingInReport.Cargo.class), row.integer("count")));
        List<Finding> findings = sql.list("select * from moving_in_findings order by rowid", Reports::finding);
        return sql.first(
                "select * from moving_in",
                row -> new MovingInReport(
                        row.instant("moved_at"),
                        row.text("original_folder"),
                        row.text("original_photos"),
                        arrivals,
                        findings));
    }

    void store(Move move, Original original) {
        sql.update(
                "insert into moving_in values (?, ?, ?)",
                move.now(),
                original.folder().toString(),
                original.photos().toString());
        for (MovingInReport.Cargo cargo : MovingInReport.Cargo.values()) {
            sql.update("insert into moving_in_arrivals select ?, count(*) from " + cargo.name(), cargo);
        }
        sql.updateEach(
                "insert into moving_in_findings values (?, ?, ?, ?, ?, ?, ?)",
                move.findings().stream()
                        .sorted(Comparator.comparing(Finding::remark))
                        .toList(),
                each -> Arrays.asList(
                        each.remark(),
                        each.recordType(),
                        each.recordId(),
                        each.name(),
                        each.was(),
                        each.became(),
                        each.amount()));
    }

    private static Finding finding(Row row) {
        Remark remark = row.choice("remark", Remark.class);
        return new Finding(
                remark.part(),
                remark,
                row.textOrNull("record_type") == null ? null : row.choice("record_type", RecordType.class),
                row.textOrNull("record_id"),
                row.text("name"),
                row.textOrNull("was"),
                row.textOrNull("became"),
                row.moneyOrNull("amount"));
    }
}

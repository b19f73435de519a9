package cornerstone.plan.baseline;

import cornerstone.account.user.CurrentUser;
import cornerstone.plan.baseline.BaselineView.BaselineItem;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
public class BaselineService {
    private final Baselines baselines;
    private final Sql sql;
    private final CurrentUser currentUser;

    BaselineService(Baselines baselines, Sql sql, CurrentUser currentUser) {
        this.baselines = baselines;
        this.sql = sql;
        this.currentUser = currentUser;
    }

    @Transactional
    List<BaselineSummary> newestFirst() {
        return summaries(Where.ANY);
    }

    @Transactional
    BaselineView get(String id) {
        return new BaselineView(
                summaryOf(baselines.existing(id)),
                sql.list(
                        "select * from baseline_items where baseline_id = ? order by rowid",
                        row -> new BaselineItem(
                                row.text("work_item_id"),
                                row.text("title"),
                                row.date("start_date"),
                                row.date("end_date")),
                        id));
    }

    @Writes
    public BaselineSummary saveToday(BaselineName name) {
        Baseline baseline = baselines.save(Baseline.by(currentUser.id()).apply(name));
        sql.update("""
                insert into baseline_items (baseline_id, work_item_id, title, start_date, end_date)
                select ?, id, title, start_date, end_date from work_items order by created_at, rowid
                """, baseline.id());
        return summaryOf(baseline);
    }

    @Writes
    BaselineSummary rename(String id, BaselineName name) {
        return summaryOf(baselines.existing(id).apply(name));
    }

    @Writes
    void delete(String id) {
        baselines.delete(baselines.existing(id));
    }

    private BaselineSummary summaryOf(Baseline baseline) {
        return summaries(Where.ANY.and("b.id = ?", baseline.id())).get(0);
    }

    private List<BaselineSummary> summaries(Where where) {
        References references = References.in(sql);
        return sql.list(
                "select b.*, count(i.work_item_id) as items, max(i.end_date) as finish from baselines b left join baseline_items i on i.baseline_id = b.id"
                        + where.toSql() + " group by b.id order by b.created_at desc, b.rowid desc",
                row -> new BaselineSummary(
                        row.text("id"),
                        row.text("name"),
                        row.integer("items"),
                        row.dateOrNull("finish"),
                        references.user(row.textOrNull("created_by")),
                        row.instant("created_at")),
                where.arguments());
    }
}

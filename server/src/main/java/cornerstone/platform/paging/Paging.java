package cornerstone.platform.paging;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;

/** The page that a list is asked for. */
public record Paging(
        @RestQuery @DefaultValue("1") @Min(1) int page,
        @RestQuery @DefaultValue("25") @Min(1) @Max(100) int pageSize) {
    public long offset() {
        return (page - 1L) * pageSize;
    }

    /** The end of a query that selects this page. */
    public String toSql() {
        return " limit " + pageSize + " offset " + offset();
    }

    /** This page of a list that is in memory as a whole. */
    public <T> List<T> of(List<T> all) {
        return all.stream().skip(offset()).limit(pageSize).toList();
    }

    public Pagination within(int totalItems) {
        return new Pagination(page, pageSize, totalItems, (totalItems + pageSize - 1) / pageSize);
    }
}

package cornerstone.platform.paging;

public enum SortOrder {
    ASC,
    DESC;

    /**
     * An {@code order by} clause. Null is the smallest value, and ties fall to the order of creation, so that pages
     * never overlap.
     *
     * @param table the alias of the table that is listed
     */
    public String toSql(String expression, String table) {
        String creation = table + ".created_at";
        return expression.equals(creation)
                ? " order by %s %s, %s.rowid %s".formatted(creation, this, table, this)
                : " order by %s %s, %s, %s.rowid".formatted(expression, this, creation, table);
    }
}

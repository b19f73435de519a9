package cornerstone.platform.pdf;

/**
 * A column of a table.
 *
 * @param share of the table's width
 * @param isAmount set at the right, and never broken
 */
public record TableColumn(String heading, float share, boolean isAmount) {}

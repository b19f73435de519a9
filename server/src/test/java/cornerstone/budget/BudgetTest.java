package cornerstone.budget;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;

/** The records that the budget's tests start from. */
public abstract class BudgetTest extends ApiTest {
    protected static final String DISCRETIONARY = "discretionary-system";
    protected static final String OVERVIEW = "/api/budget/overview";
    protected static final String BREAKDOWN = "/api/budget/breakdown";

    /** An invoice is read at one path and changed at another. */
    public record Paper(String id, String vendorId) {
        public String path() {
            return "/api/invoices/" + id;
        }

        public String editPath() {
            return "/api/vendors/" + vendorId + "/invoices/" + id;
        }
    }

    protected String source(String name, int total) {
        return member.post("/api/budget-sources", "{name: '%s', sourceType: 'savings', totalAmount: %d}", name, total)
                .is(201)
                .text("budgetSource.id");
    }

    /** Adds a line and answers its path. */
    protected String line(String workItem, String source, String fields) {
        return lineAt(linesOf(workItem), source, fields);
    }

    protected String purchaseLine(String purchase, String source, String fields) {
        return lineAt("/api/household-items/" + purchase + "/budgets", source, fields);
    }

    private String lineAt(String lines, String source, String fields) {
        return lines + "/"
                + member.post(lines, "{budgetSourceId: '%s', %s}", source, fields)
                        .is(201)
                        .text("budget.id");
    }

    protected Paper invoice(String vendorId, String fields, Object... values) {
        return new Paper(
                created("/api/vendors/" + vendorId + "/invoices", "invoice.id", "{date: d+0, " + fields + "}", values),
                vendorId);
    }

    /** An invoice that is on one line as a whole. */
    protected Paper invoiceOn(String line, String vendorId, Number amount, String fields) {
        return invoice(
                vendorId,
                "amount: %s, split: [{budgetLineId: '%s', itemizedAmount: %s}], %s",
                amount,
                idOf(line),
                amount,
                fields);
    }

    protected Answer pay(Paper invoice, String fields, Object... values) {
        return member.post(invoice.path() + "/payments", "{date: d+0, " + fields + "}", values);
    }

    protected Answer sourceAt(String id) {
        return member.get("/api/budget-sources/" + id).is(200);
    }

    /** The list of lines in which this one stands. */
    protected Answer siblingsOf(String line) {
        return member.get(line.substring(0, line.lastIndexOf('/'))).is(200);
    }

    protected static String idOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    protected static String linesOf(String workItem) {
        return "/api/work-items/" + workItem + "/budgets";
    }
}

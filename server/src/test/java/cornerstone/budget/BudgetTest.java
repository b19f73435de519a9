package cornerstone.budget;

import cornerstone.testing.ApiTest;

/** The records that the budget's tests start from. */
public abstract class BudgetTest extends ApiTest {
    protected static final String DISCRETIONARY = "discretionary-system";

    protected String source(String name, int total) {
        return member.post("/api/budget-sources", "{name: '%s', sourceType: 'savings', totalAmount: %d}", name, total)
                .is(201)
                .text("budgetSource.id");
    }

    /** Adds a line and answers its path. */
    protected String line(String workItem, String source, String fields) {
        String lines = linesOf(workItem);
        return lines + "/"
                + member.post(lines, "{budgetSourceId: '%s', %s}", source, fields)
                        .is(201)
                        .text("budget.id");
    }

    protected static String linesOf(String workItem) {
        return "/api/work-items/" + workItem + "/budgets";
    }
}

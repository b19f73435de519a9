package cornerstone.budget.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On seeded random projects, every view of the money agrees with every other to the cent. */
@QuarkusTest
class AgreementTest extends BudgetTest {
    private Random random;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void allViewsAgree(long seed) {
        random = new Random(seed);
        List<String> vendors = buildAtRandom();
        JsonNode overview = read(OVERVIEW).get("overview");
        JsonNode breakdown = read(BREAKDOWN).get("breakdown");
        JsonNode sources = read("/api/budget-sources").get("budgetSources");
        JsonNode invoices = read("/api/invoices?pageSize=100");
        List<JsonNode> sections = List.of(breakdown.at("/workItems/totals"), breakdown.at("/householdItems/totals"));
        List<JsonNode> accounts = vendors.stream()
                .map(id -> read("/api/vendors/" + id).get("vendor"))
                .toList();
        long paid = cents(overview, "actualCostPaid") + cents(overview, "unitemizedPaid");
        long billed = cents(overview, "actualCost") + cents(overview, "unitemizedCost");

        assertThat(paid).isNotZero().isNotEqualTo(billed);
        assertThat(List.of(
                        sum(sources, "paidAmount"),
                        sum(accounts, "paidAmount"),
                        sum(invoices.get("invoices"), "paidAmount"),
                        cents(invoices, "totals/paidAmount")))
                .containsOnly(paid);
        assertThat(List.of(
                        sum(accounts, "outstandingBalance"),
                        sum(invoices.get("invoices"), "openAmount"),
                        cents(overview, "outlook/cost/owed")))
                .containsOnly(billed - paid);
        assertThat(List.of(
                        sum(sections, "rawProjectedMin"),
                        sum(sources, "projectedMinAmount"),
                        sum(breakdown.get("budgetSources"), "projectedMin")))
                .containsOnly(cents(overview, "minPlanned"));
        assertThat(List.of(
                        sum(sections, "rawProjectedMax"),
                        sum(sources, "projectedMaxAmount"),
                        sum(breakdown.get("budgetSources"), "projectedMax")))
                .containsOnly(cents(overview, "maxPlanned"));
        assertThat(sum(sections, "actualCost")).isEqualTo(cents(overview, "actualCost"));
        assertThat(List.of(sum(sections, "subsidyPayback"), sum(breakdown.get("budgetSources"), "subsidyPaybackMax")))
                .containsOnly(cents(overview, "subsidySummary/maxTotalPayback")
                        + sum(breakdown.get("subsidyAdjustments"), "maxExcess"));
        invoices.get("invoices")
                .forEach(invoice -> assertThat(sum(invoice.at("/dues/instalments"), "amount"))
                        .isEqualTo(cents(invoice, "openAmount")));

        for (String grouping : List.of("area", "category", "trade", "vendor", "source")) {
            JsonNode tree = read("/api/budget/tree?by=" + grouping);
            assertThat(tree.get("total")).isEqualTo(overview.at("/outlook/cost"));
            for (String figure : List.of("min", "expected", "max", "paid", "owed", "stillExpected")) {
                long rest = sum(tree.at("/unassigned/invoices"), "figures/" + figure);
                long lines = tree.findValues("lines").stream()
                        .mapToLong(each -> sum(each, "figures/" + figure))
                        .sum();
                assertThat(List.of(lines, sum(tree.get("groups"), "figures/" + figure)))
                        .containsOnly(cents(tree, "total/" + figure) - rest);
            }
        }
    }

    /** Answers the vendors. */
    private List<String> buildAtRandom() {
        List<String> vendors = List.of(vendor("One"), vendor("Two"));
        List<String> sources = List.of(DISCRETIONARY, source("Loan", 9000), source("Savings", 900));
        String house = area("House", null);
        List<String> areas = List.of("null", "'" + house + "'", "'" + area("Attic", house) + "'");
        String program = created(
                "/api/subsidy-programs",
                "subsidyProgram.id",
                "{name: 'Grant', reductionType: '%s', reductionValue: 33.33, maximumAmount: 50}",
                oneOf("fixed", "percentage"));
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            String id = i == 0
                    ? purchase("{name: 'Thing', areaId: %s}", oneOf(areas))
                    : workItem("{title: 'Job', areaId: %s, assignedVendorId: '%s'}", oneOf(areas), oneOf(vendors));
            member.post(
                            "/api/" + (i == 0 ? "household" : "work") + "-items/" + id + "/subsidies",
                            "{subsidyProgramId: '%s'}",
                            program)
                    .is(201);
            for (int j = 0; j < 3; j++) {
                String fields = "plannedAmount: %s, includesVat: %s, confidence: '%s', budgetCategoryId: '%s'"
                        .formatted(
                                amount(random.nextInt(99_999)),
                                random.nextBoolean(),
                                oneOf("quote", "own_estimate"),
                                oneOf("bc-labor", "bc-waste"));
                lines.add(idOf(i == 0 ? purchaseLine(id, oneOf(sources), fields) : line(id, oneOf(sources), fields)));
            }
        }
        for (int i = 0; i < 10; i++) {
            billAtRandom(oneOf(vendors), lines, sources);
        }
        return vendors;
    }

    private void billAtRandom(String vendor, List<String> lines, List<String> sources) {
        int sign = random.nextInt(6) == 0 ? -1 : 1;
        int total = 1000 + random.nextInt(50_000);
        Collections.shuffle(lines, random);
        String split = lines.stream()
                .limit(random.nextInt(4))
                .map(id -> "{budgetLineId: '%s', itemizedAmount: %s}"
                        .formatted(id, amount(sign * (1 + random.nextInt(total / 3)))))
                .collect(Collectors.joining(", "));
        String status = oneOf("pending", "pending", "pending", "paid", "claimed", "quotation");
        Paper invoice = invoice(
                vendor,
                "amount: %s, status: '%s', kind: '%s', retainedAmount: %s, split: [%s]",
                amount(sign * total),
                status,
                oneOf("final", "progress"),
                amount(random.nextInt(total / 10)),
                split);
        for (int i = 0; i < 3 && status.equals("pending"); i++) {
            pay(
                            invoice,
                            "amount: %s, discount: %s, planned: %s, budgetSourceId: %s",
                            amount(sign * (1 + random.nextInt(total / 4))),
                            amount(random.nextInt(50)),
                            random.nextInt(4) == 0,
                            oneOf("null", "'" + oneOf(sources) + "'"))
                    .is(201);
        }
    }

    private String oneOf(String... choices) {
        return oneOf(List.of(choices));
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static BigDecimal amount(int cents) {
        return BigDecimal.valueOf(cents, 2);
    }

    private JsonNode read(String path) {
        return member.get(path).is(200).response().as(JsonNode.class);
    }

    private static long sum(Iterable<JsonNode> rows, String field) {
        long sum = 0;
        for (JsonNode row : rows) {
            sum += cents(row, field);
        }
        return sum;
    }

    private static long cents(JsonNode row, String field) {
        return row.requiredAt("/" + field).decimalValue().movePointRight(2).longValueExact();
    }
}

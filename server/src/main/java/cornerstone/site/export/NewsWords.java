package cornerstone.site.export;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.platform.Words;
import cornerstone.site.diary.DiaryEntryView;
import java.time.LocalDate;

/** Words an automatic entry in the reader's language, from the facts in its metadata. */
record NewsWords(Words words, String currency) {
    String of(DiaryEntryView entry, JsonNode facts) {
        if (facts.size() <= 1) {
            return entry.body(); // imported without its facts
        }
        String name = facts.path("name").asText();
        return switch (entry.entryType()) {
            case WORK_ITEM_STATUS -> status(name, "work", facts);
            case SUBSIDY_STATUS -> status(name, "subsidy", facts);
            case INVOICE_STATUS -> status(bill(facts), "invoice", facts);
            case INVOICE_CREATED -> words.of("news.entered", bill(facts), amount(facts, "amount"));
            case MILESTONE_DELAY ->
                words.of(
                        "news.late",
                        name,
                        day(facts, "projectedDate"),
                        facts.path("delayDays").asInt(),
                        day(facts, "targetDate"));
            case BUDGET_BREACH ->
                words.of(
                        "news.overspent",
                        category(facts),
                        amount(facts, "actualAmount"),
                        amount(facts, "plannedAmount"));
            case AUTO_RESCHEDULE -> moved(facts);
            case DAILY_LOG, SITE_VISIT, DELIVERY, ISSUE, GENERAL_NOTE -> entry.body();
        };
    }

    private String status(String name, String group, JsonNode facts) {
        return words.of(
                "news.status",
                name,
                words.nameOf(group, facts.path("previousValue").asText()),
                words.nameOf(group, facts.path("newValue").asText()));
    }

    private String bill(JsonNode facts) {
        String kind =
                words.of(facts.path("status").asText().equals("quotation") ? "invoice.quotation" : "news.invoice");
        return words.of(
                "news.bill",
                (kind + " " + facts.path("invoiceNumber").asText("")).strip(),
                facts.path("vendorName").asText());
    }

    private String category(JsonNode facts) {
        return words.orElse(
                facts.path("translationKey").asText(""), facts.path("name").asText());
    }

    private String moved(JsonNode facts) {
        String moved = words.of(
                "news.moved",
                facts.path("itemCount").asInt(),
                facts.path("itemNames").asText());
        String cause = facts.hasNonNull("causeName")
                ? " " + words.of("news.cause", facts.path("causeName").asText())
                : "";
        boolean finishMoved = facts.hasNonNull("previousFinish")
                && facts.hasNonNull("finish")
                && !facts.path("finish").equals(facts.path("previousFinish"));
        return moved
                + cause
                + (finishMoved
                        ? " " + words.of("news.finish", day(facts, "previousFinish"), day(facts, "finish"))
                        : "");
    }

    private String day(JsonNode facts, String key) {
        return words.day(LocalDate.parse(facts.path(key).asText()));
    }

    private String amount(JsonNode facts, String key) {
        return words.amount(facts.path(key).decimalValue(), currency);
    }
}

package cornerstone.exchange.movingin;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.platform.store.RecordType;
import cornerstone.site.diary.DiaryFilter;
import cornerstone.site.diary.EntryType;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Diary entries, with the signatures in their details. */
record DiaryMove(Move move) {
    private static final ObjectMapper JSON = new ObjectMapper();

    void run() {
        Map<String, String> invoicesOfDeposits = new HashMap<>();
        move.old().forEach("invoice_deposits", row -> invoicesOfDeposits.put(row.id(), row.text("invoice_id")));
        move.old().forEach("diary_entries", row -> entry(row, invoicesOfDeposits));
    }

    private void entry(OldRow row, Map<String, String> invoicesOfDeposits) {
        Subject subject = Subject.of(RecordType.DIARY_ENTRY, row, row.has("title") ? "title" : "entry_date");
        Copy entry = move.copy(row, subject);
        EntryType type = entry.choiceOf("entry_type", EntryType.GENERAL_NOTE);
        Optional<ObjectNode> details = detailsOf(row, subject);
        String title = row.has("title") ? row.text("title") : null;
        String body = row.text("body");
        if (type.isAutomatic()) {
            ObjectNode facts = details.orElseGet(JSON::createObjectNode);
            if (facts.has("from") && facts.has("to")) {
                facts.set("previousValue", facts.get("from"));
                facts.set("newValue", facts.get("to"));
            }
            title = title == null && facts.hasNonNull("subjectLabel")
                    ? facts.get("subjectLabel").asText()
                    : title;
            body = body.isBlank() ? sentenceOf(facts) : body;
        } else if (body.isBlank()) {
            body = "Draft";
        }
        if (row.text("status").equals("draft")) {
            move.note(Finding.of(Remark.DRAFT_SAVED, subject));
        }
        boolean isOfDeposit = row.text("source_entity_type").equals("invoice_deposit");
        entry.authored()
                .set("entry_type", type)
                .day("entry_date")
                .set("title", title)
                .set("body", body)
                .set("search_text", DiaryFilter.searchTextOf(title, body))
                .set("metadata", details.map(JsonNode::toString).orElse(null))
                .set(
                        "is_signed",
                        details.filter(each -> !each.path("signatures").isEmpty())
                                .isPresent())
                .set(
                        "source_entity_type",
                        isOfDeposit
                                ? RecordType.INVOICE
                                : row.choice("source_entity_type", RecordType.class)
                                        .orElse(null))
                .set(
                        "source_entity_id",
                        isOfDeposit
                                ? invoicesOfDeposits.get(row.text("source_entity_id"))
                                : row.textOrNull("source_entity_id"))
                .into("diary_entries");
    }

    private Optional<ObjectNode> detailsOf(OldRow row, Subject subject) {
        if (!row.has("metadata") || row.text("metadata").equals("null")) {
            return Optional.empty();
        }
        Optional<ObjectNode> details = objectIn(row.text("metadata"));
        if (details.isEmpty() || dropFalseSignatures(details.get())) {
            move.note(Finding.of(Remark.ENTRY_DETAILS, subject));
        }
        return details;
    }

    private static Optional<ObjectNode> objectIn(String json) {
        try {
            return JSON.readTree(json) instanceof ObjectNode object ? Optional.of(object) : Optional.empty();
        } catch (JsonProcessingException unreadable) {
            return Optional.empty();
        }
    }

    /** What is no picture would lock the entry for nothing, or have a browser fetch some address. */
    private static boolean dropFalseSignatures(ObjectNode details) {
        if (details.get("signatures") instanceof ArrayNode signatures) {
            int count = signatures.size();
            return signatures
                            .removeIf(each ->
                                    !each.path("signatureDataUrl").asText().startsWith("data:image/"))
                            .size()
                    < count;
        }
        return details.hasNonNull("signatures") && details.remove("signatures") != null;
    }

    /** The newest releases store only the facts of an automatic entry. */
    private static String sentenceOf(JsonNode facts) {
        String name = facts.path("subjectLabel").asText("A record");
        return switch (facts.path("event").asText()) {
            case "status_changed" ->
                "%s went from %s to %s."
                        .formatted(
                                facts.has("depositId")
                                        ? "A " + facts.path("depositEntryType").asText("deposit") + " on " + name
                                        : name,
                                facts.path("from").asText().replace('_', ' '),
                                facts.path("to").asText().replace('_', ' '));
            case "milestone_delayed" ->
                "%s is expected on %s, after its target of %s."
                        .formatted(
                                name,
                                facts.path("projectedDate").asText(),
                                facts.path("targetDate").asText());
            case "invoice_created" -> name + " was entered.";
            default -> name + " was changed.";
        };
    }
}

package cornerstone.site.defect;

import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.site.diary.DiaryEntryView;
import cornerstone.site.diary.EntryType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a defect takes over from the diary entry that it is made of. */
record DiaryIssue(String entryId, String title, @Nullable String description, Severity severity) {
    private static final int LONGEST_BORROWED_TITLE = 80;

    static DiaryIssue of(DiaryEntryView entry) {
        if (entry.entryType() != EntryType.ISSUE) {
            throw ApiException.invalid("/", "not_an_issue", "Only an issue can become a defect");
        }
        String title = entry.title() == null ? openingOf(entry.body()) : entry.title();
        String severity = entry.metadata() == null
                ? "medium"
                : entry.metadata().tree().path("severity").asText("medium");
        return new DiaryIssue(
                entry.id(),
                title,
                title.equals(entry.body()) ? null : entry.body(),
                Severity.valueOf(severity.toUpperCase(Locale.ROOT)));
    }

    private static String openingOf(String body) {
        String line = body.lines().findFirst().orElse(body).strip();
        return line.codePointCount(0, line.length()) <= LONGEST_BORROWED_TITLE
                ? line
                : Text.cut(line, LONGEST_BORROWED_TITLE - 1).strip() + "…";
    }
}

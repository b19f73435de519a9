package cornerstone.exchange.projectfile;

import cornerstone.exchange.xml.UnreadableXmlException;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ImportProblem;
import java.util.List;
import java.util.Map;

final class Refusals {

    /** So many links may come with each work item that a project can hold. */
    static final int LINKS_PER_TASK = 5;

    private Refusals() {}

    static ApiException notASchedule() {
        return ImportProblem.refusingFile(
                "not_a_schedule", "This is no file of MS Project (.xml, .mpp) or GanttProject (.gan).");
    }

    static ApiException damaged(int line) {
        return ImportProblem.refusing(List.of(new ImportProblem(
                line, null, "damaged_schedule", "The file is damaged or incomplete. Save it again in its program.")));
    }

    static ApiException of(UnreadableXmlException failure) {
        String message = failure.getMessage();
        return switch (failure.reason()) {
            case NOT_XML -> notASchedule();
            case WRONG_ENCODING ->
                ImportProblem.refusingFile("wrong_encoding", message + ". Save it again in its program.");
            case MALFORMED -> damaged(failure.figure());
            case DOCUMENT_TYPE ->
                ImportProblem.refusingFile(
                        "document_type", message + ", which schedules do not have and which is not read.");
            case TOO_DEEP -> ImportProblem.beyondLimit("too_deep", message, failure.figure());
            case TOO_INTRICATE -> ImportProblem.beyondLimit("too_intricate", message, failure.figure());
        };
    }

    static ApiException tooManyTasks(int most) {
        return ImportProblem.beyondLimit(
                "too_many_items", "A project may have at most " + most + " work items (MAX_WORK_ITEMS)", most);
    }

    static ApiException tooManyLinks(long most) {
        return ImportProblem.beyondLimit(
                "too_many_links",
                "A schedule may have at most " + most + " links, five for each of MAX_WORK_ITEMS",
                most);
    }

    static ApiException outOfRange(int line, String title) {
        return ImportProblem.refusing(List.of(new ImportProblem(
                line,
                null,
                "task_out_of_range",
                title + ": dates must lie between 1900 and 2200, and a duration or lag may have at most 36,500 days",
                Map.of("title", title))));
    }

    static ApiException circle(int line, List<String> titles) {
        String names = String.join(", ", titles.subList(0, Math.min(titles.size(), 20)));
        return ImportProblem.refusing(List.of(new ImportProblem(
                line,
                null,
                "task_circle",
                "These would wait for each other in a circle: " + names,
                Map.of("titles", names))));
    }
}

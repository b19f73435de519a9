package cornerstone.exchange.projectfile;

import cornerstone.project.settings.SiteCalendar;
import java.util.List;

/**
 * What a file says, whatever its format.
 *
 * @param tasks summaries included, each before the tasks below it
 */
record ScheduleFile(List<FileTask> tasks, List<FileLink> links, SiteCalendar calendar) {}

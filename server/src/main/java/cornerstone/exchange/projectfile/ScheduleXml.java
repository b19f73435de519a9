package cornerstone.exchange.projectfile;

import cornerstone.exchange.xml.GuardedXml;
import java.io.IOException;
import java.io.InputStream;

/** Also stops at too many tasks or links, before they are held in memory. */
final class ScheduleXml extends GuardedXml {
    private final int mostTasks;
    private int tasks;
    private int links;

    ScheduleXml(InputStream content, int mostTasks) throws IOException {
        super(content, Prefixes.RESOLVED);
        this.mostTasks = mostTasks;
    }

    @Override
    public int next() {
        int event = super.next();
        if (event == START_ELEMENT) {
            count(getLocalName());
        }
        return event;
    }

    private void count(String name) {
        // Summaries and milestones are no work items; the exact count follows once they are told apart.
        if (name.equalsIgnoreCase("task") && ++tasks > mostTasks * 1.25 + 10) {
            throw Refusals.tooManyTasks(mostTasks);
        }
        long mostLinks = (long) mostTasks * Refusals.LINKS_PER_TASK;
        if ((name.equals("depend") || name.equals("PredecessorLink")) && ++links > mostLinks) {
            throw Refusals.tooManyLinks(mostLinks);
        }
    }
}

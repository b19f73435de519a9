/** The whole schedule at once: for the chart, and as a report of float and warnings. */
@NullMarked
package cornerstone.plan.timeline;

import org.jspecify.annotations.NullMarked;

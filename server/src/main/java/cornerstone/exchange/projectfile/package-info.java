/** Schedules in the files of MS Project and GanttProject. MPXJ is named by no bean, so it loads with the first file. */
@NullMarked
package cornerstone.exchange.projectfile;

import org.jspecify.annotations.NullMarked;

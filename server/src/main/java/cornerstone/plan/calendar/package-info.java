/** Turns the project's calendar settings into working days, and names the days off. */
@NullMarked
package cornerstone.plan.calendar;

import org.jspecify.annotations.NullMarked;

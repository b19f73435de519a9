/** The scheduling rules: records in, dates out, with no framework and no clock. Days are counted from 1970-01-01. */
@NullMarked
package cornerstone.plan.schedule;

import org.jspecify.annotations.NullMarked;

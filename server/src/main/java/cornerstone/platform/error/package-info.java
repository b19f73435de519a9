/** Refusals, and the one place that turns any failure into the error body. */
@NullMarked
package cornerstone.platform.error;

import org.jspecify.annotations.NullMarked;

/** Public holidays by country and state, from Jollyday. */
@NullMarked
package cornerstone.project.holiday;

import org.jspecify.annotations.NullMarked;

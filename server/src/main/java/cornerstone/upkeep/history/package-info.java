/** Who changed which field of a record, from what to what. */
@NullMarked
package cornerstone.upkeep.history;

import org.jspecify.annotations.NullMarked;

/** Notes what each write did to the rows of people's records, for the history and the trash. */
@NullMarked
package cornerstone.upkeep.change;

import org.jspecify.annotations.NullMarked;

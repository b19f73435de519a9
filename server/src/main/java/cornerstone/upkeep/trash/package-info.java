/** Keeps what was deleted, with all that went with it, until an admin empties it. */
@NullMarked
package cornerstone.upkeep.trash;

import org.jspecify.annotations.NullMarked;

/** Making, keeping and restoring backups. */
@NullMarked
package cornerstone.upkeep.backup;

import org.jspecify.annotations.NullMarked;

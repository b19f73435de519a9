/** The SQLite file: one writer at a time, entities for changes, and plain SQL for reads of many rows. */
@NullMarked
package cornerstone.platform.store;

import org.jspecify.annotations.NullMarked;

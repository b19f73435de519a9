/** The backup archive, a gzipped tar that may be encrypted: writing, checking and unpacking it. Needs no server. */
@NullMarked
package cornerstone.upkeep.archive;

import org.jspecify.annotations.NullMarked;

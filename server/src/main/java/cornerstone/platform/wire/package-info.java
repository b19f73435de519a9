/** How values travel: a record's declaration decides what a request may hold, and what the contract says of it. */
@NullMarked
package cornerstone.platform.wire;

import org.jspecify.annotations.NullMarked;

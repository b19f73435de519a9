/** The trades that vendors belong to. */
@NullMarked
package cornerstone.project.trade;

import org.jspecify.annotations.NullMarked;

/** One search over every kind of record. */
@NullMarked
package cornerstone.insight.search;

import org.jspecify.annotations.NullMarked;

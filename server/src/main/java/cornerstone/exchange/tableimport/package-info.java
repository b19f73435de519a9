/** Turns a table's rows into records, all or none, under the rules of the API. */
@NullMarked
package cornerstone.exchange.tableimport;

import org.jspecify.annotations.NullMarked;

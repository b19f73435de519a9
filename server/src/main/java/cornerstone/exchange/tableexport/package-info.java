/** Writes lists, and the whole project, as CSV and XLSX files that an import reads back. */
@NullMarked
package cornerstone.exchange.tableexport;

import org.jspecify.annotations.NullMarked;

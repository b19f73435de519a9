/** Finds the table in a sheet, and reads its cells as the fields that someone asks for. It never guesses. */
@NullMarked
package cornerstone.exchange.table;

import org.jspecify.annotations.NullMarked;

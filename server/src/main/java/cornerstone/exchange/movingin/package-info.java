/**
 * Takes over a data folder of the TypeScript Cornerstone. {@link cornerstone.exchange.movingin.Handover} sets its files
 * aside before the server starts, and {@code MoveIn} converts them once our own database exists.
 */
@NullMarked
package cornerstone.exchange.movingin;

import org.jspecify.annotations.NullMarked;

/** The columns of each kind of table, declared once for import and export. */
@NullMarked
package cornerstone.exchange.layout;

import org.jspecify.annotations.NullMarked;

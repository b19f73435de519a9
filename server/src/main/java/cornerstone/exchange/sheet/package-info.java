/** CSV and XLSX files as rows of cells, however they were saved. What the cells mean is not decided here. */
@NullMarked
package cornerstone.exchange.sheet;

import org.jspecify.annotations.NullMarked;

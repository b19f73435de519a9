/** The parts of the house and its plot, as a tree of any depth. */
@NullMarked
package cornerstone.project.area;

import org.jspecify.annotations.NullMarked;

/** Plays the project through thousands of times. Plain Java over the two cores. */
@NullMarked
package cornerstone.insight.simulation;

import org.jspecify.annotations.NullMarked;

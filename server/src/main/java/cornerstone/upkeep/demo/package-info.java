/** An invented house for trying Cornerstone, and for screenshots and browser journeys. */
@NullMarked
package cornerstone.upkeep.demo;

import org.jspecify.annotations.NullMarked;

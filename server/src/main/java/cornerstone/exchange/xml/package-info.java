/** Reading XML that comes from outside. */
@NullMarked
package cornerstone.exchange.xml;

import org.jspecify.annotations.NullMarked;

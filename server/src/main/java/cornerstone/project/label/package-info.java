/** What areas, trades and categories have in common: a name that is unique, a colour and a place in their list. */
@NullMarked
package cornerstone.project.label;

import org.jspecify.annotations.NullMarked;

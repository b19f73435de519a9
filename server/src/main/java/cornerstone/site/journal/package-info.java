/** The diary's automatic entries. Their text is English, and their metadata holds the facts for other languages. */
@NullMarked
package cornerstone.site.journal;

import org.jspecify.annotations.NullMarked;

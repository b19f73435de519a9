/** The site diary: what people write in it. */
@NullMarked
package cornerstone.site.diary;

import org.jspecify.annotations.NullMarked;

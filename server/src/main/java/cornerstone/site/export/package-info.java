/** The diary and notices of defects as PDF files, which are kept as they were handed out. */
@NullMarked
package cornerstone.site.export;

import org.jspecify.annotations.NullMarked;

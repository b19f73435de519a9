/** The diary, notices of defects and letters to the bank as PDF files, which are kept as they were handed out. */
@NullMarked
package cornerstone.site.export;

import org.jspecify.annotations.NullMarked;

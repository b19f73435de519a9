/** A small layout kit on PDFBox: text that flows over pages, lists of facts, pictures and page numbers. */
@NullMarked
package cornerstone.platform.pdf;

import org.jspecify.annotations.NullMarked;

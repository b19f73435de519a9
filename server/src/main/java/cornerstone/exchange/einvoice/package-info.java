/** Reads XRechnung, Peppol, ZUGFeRD and Factur-X files into a draft for the invoice form. It stores nothing. */
@NullMarked
package cornerstone.exchange.einvoice;

import org.jspecify.annotations.NullMarked;

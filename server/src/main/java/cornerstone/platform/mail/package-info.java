/** Sending e-mail, if an SMTP server is named. docs/email.md describes what is sent. */
@NullMarked
package cornerstone.platform.mail;

import org.jspecify.annotations.NullMarked;

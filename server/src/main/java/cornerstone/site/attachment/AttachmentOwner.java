package cornerstone.site.attachment;

import cornerstone.platform.store.RecordType;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.RestQuery;

/** The record that files are attached to. */
public record AttachmentOwner(
        @RestQuery RecordType entityType,
        @RestQuery @CodePointLength(min = 1, max = 36) String entityId) {}

package cornerstone.site.attachment;

import cornerstone.platform.paging.Pagination;
import java.util.List;

public record AttachmentPage(List<Attachment> attachments, Pagination pagination) {}

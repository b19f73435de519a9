package cornerstone.site.paperless;

import cornerstone.platform.paging.Pagination;
import java.util.List;

public record PaperlessPage(List<PaperlessDocument> documents, Pagination pagination) {}

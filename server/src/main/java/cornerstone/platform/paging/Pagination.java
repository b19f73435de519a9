package cornerstone.platform.paging;

public record Pagination(int page, int pageSize, int totalItems, int totalPages) {}

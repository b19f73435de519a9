package cornerstone.exchange.tableimport;

import cornerstone.exchange.layout.NameKind;

/** Something that rows name and the project lacks, and that is created with them. */
public record NewName(NameKind kind, String name) {}

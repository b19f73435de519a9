package cornerstone.site.export;

public enum ExportKind {
    DIARY,
    DEFECT_NOTICE,
    CLAIM_LETTER
}

package cornerstone.site.defect;

public enum Severity {
    LOW,
    MEDIUM,
    HIGH,
    CRITICAL
}

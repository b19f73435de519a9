package cornerstone.site.defect;

public enum DefectStatus {
    OPEN,
    NOTIFIED,
    /** The vendor says so. The owner has yet to look. */
    REPORTED_FIXED,
    /** The owner has accepted the repair. Only this closes a defect. */
    ACCEPTED,
    /** The owner has rejected the repair. */
    REJECTED;

    public boolean awaitsRepair() {
        return this != REPORTED_FIXED && this != ACCEPTED;
    }
}

package cornerstone.upkeep.archive;

import cornerstone.platform.disk.StorageFault;
import java.util.Optional;

public final class ArchiveException extends RuntimeException {
    private final ArchiveFault fault;

    public ArchiveException(ArchiveFault fault) {
        super(fault.message());
        this.fault = fault;
    }

    ArchiveException(ArchiveFault fault, String detail) {
        super(fault.message() + " " + detail);
        this.fault = fault;
    }

    ArchiveException(ArchiveFault fault, Throwable cause) {
        super(fault.message() + " (" + cause + ")", cause);
        this.fault = fault;
    }

    /** For a failure of our own disks, not of an archive's content. */
    public static ArchiveException ofStorage(Exception failure) {
        boolean full = StorageFault.behind(failure).equals(Optional.of(StorageFault.FULL));
        return new ArchiveException(full ? ArchiveFault.NO_ROOM : ArchiveFault.STORAGE, failure);
    }

    public ArchiveFault fault() {
        return fault;
    }
}

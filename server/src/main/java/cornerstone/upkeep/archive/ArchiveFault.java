package cornerstone.upkeep.archive;

/** Why an archive could not be made or used. */
public enum ArchiveFault {
    DAMAGED("The archive is cut off or damaged. Copy it again, or use another."),
    FOREIGN("This file is not a backup of Cornerstone."),
    NEWER("This backup was made by a newer Cornerstone. Upgrade first, then restore it."),
    TOO_OLD("This backup is from a TypeScript Cornerstone whose database cannot be moved in."),
    UNSAFE_PATH("The archive holds a link, or a path that leads outside the data folder."),
    PASSPHRASE("The archive is encrypted. Set BACKUP_PASSPHRASE to the passphrase that it was made with."),
    NO_ROOM("The disk has too little free space."),
    STORAGE("A file could not be read or written. Check the folders and the rights to them.");

    private final String message;

    ArchiveFault(String message) {
        this.message = message;
    }

    String message() {
        return message;
    }
}

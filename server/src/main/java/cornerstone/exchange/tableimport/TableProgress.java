package cornerstone.exchange.tableimport;

/** How far the caller's own import or preview has come. {@code done} and {@code total} count the rows of that stage. */
public record TableProgress(ImportStage stage, int done, int total) {
    public enum ImportStage {
        IDLE,
        READING,
        CHECKING,
        STORING
    }
}

package cornerstone.platform.store;

import cornerstone.platform.config.Configuration;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.AgroalPoolInterceptor;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.concurrent.atomic.AtomicBoolean;

/** A connection that was opened while the file was read-only stays so. The pool is renewed once the file is not. */
@Singleton
class ReadOnlyConnections implements AgroalPoolInterceptor {
    private final Path database;
    private final Provider<AgroalDataSource> pool;
    private final AtomicBoolean inPool = new AtomicBoolean();

    ReadOnlyConnections(Configuration configuration, Provider<AgroalDataSource> pool) {
        this.database = configuration.database();
        this.pool = pool;
    }

    @Override
    public void onConnectionCreate(Connection connection) {
        if (!isWritable()) {
            inPool.set(true);
        }
    }

    @Scheduled(every = "1s")
    void replaceOnceWritable() {
        if (inPool.get() && isWritable()) {
            inPool.set(false);
            pool.get().flush(AgroalDataSource.FlushMode.GRACEFUL);
        }
    }

    private boolean isWritable() {
        return DatabaseFiles.partsOf(database).stream().filter(Files::exists).allMatch(Files::isWritable);
    }
}

package cornerstone.testing;

import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Statements;
import io.quarkus.test.Mock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicLong;
import org.hibernate.Session;

/** The real thing, but it counts its statements, as Hibernate does its own. */
@Mock
@ApplicationScoped
public class CountingSql extends Sql {
    static final AtomicLong STATEMENTS = new AtomicLong();

    /** For the client proxy only. */
    CountingSql() {
        super(null, null);
    }

    @Inject
    CountingSql(Session session, Statements statements) {
        super(session, statements);
    }

    @Override
    protected int run(String sql, Work work) {
        STATEMENTS.incrementAndGet();
        return super.run(sql, work);
    }
}

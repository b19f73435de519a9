package cornerstone.platform.store;

import cornerstone.platform.revision.Revision;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.Status;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Queues writers fairly. Left to SQLite, a transaction that has read and then wants to write fails at once with
 * "database is locked" if another wrote in between, whatever the busy timeout.
 */
@Writes
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 190) // outside @Transactional
class WriteLock {
    private static final ReentrantLock LOCK = new ReentrantLock(true);

    private final Revision revision;
    private final Event<ChangeEnding> endings;

    WriteLock(Revision revision, Event<ChangeEnding> endings) {
        this.revision = revision;
        this.endings = endings;
    }

    @AroundInvoke
    Object write(InvocationContext call) throws Exception {
        if (LOCK.isHeldByCurrentThread()) {
            return call.proceed();
        }
        if (QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
            throw new IllegalStateException("A write cannot start inside a read: " + call.getMethod());
        }
        LOCK.lock();
        try {
            Object result = QuarkusTransaction.requiringNew().call(() -> {
                Object answer = call.proceed();
                endings.fire(new ChangeEnding());
                return answer;
            });
            revision.rise();
            return result;
        } finally {
            LOCK.unlock();
        }
    }
}

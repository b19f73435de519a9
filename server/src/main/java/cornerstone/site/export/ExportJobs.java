package cornerstone.site.export;

import cornerstone.platform.error.ApiException;
import cornerstone.site.export.ExportJobView.ExportJobState;
import io.quarkus.logging.Log;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Makes long documents in the background, one at a time. Jobs are held in memory, so a restart ends them. */
@ApplicationScoped
class ExportJobs {
    private record Job(String id, Progress progress, CompletableFuture<ExportView> result) {
        ExportJobView view() {
            ExportJobState state = !result.isDone()
                    ? ExportJobState.RUNNING
                    : result.isCompletedExceptionally() ? ExportJobState.FAILED : ExportJobState.DONE;
            return new ExportJobView(
                    id, state, progress.done(), progress.total(), state == ExportJobState.DONE ? result.join() : null);
        }
    }

    private final Map<String, Job> jobsByUser = new ConcurrentHashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> new Thread(work, "pdf-export"));
    private final Printer printer;

    ExportJobs(Printer printer) {
        this.printer = printer;
    }

    ExportJobView start(Draft draft, Progress progress) {
        Job job = new Job(
                UUID.randomUUID().toString(), progress, CompletableFuture.supplyAsync(() -> print(draft), worker));
        Job replaced = jobsByUser.put(draft.authorId(), job);
        if (replaced != null) {
            replaced.progress().cancel();
        }
        return job.view();
    }

    Optional<ExportJobView> of(String userId) {
        return Optional.ofNullable(jobsByUser.get(userId)).map(Job::view);
    }

    void cancel(String userId, String id) {
        Job job = jobsByUser.get(userId);
        if (job == null || !job.id().equals(id)) {
            throw ApiException.notFound("job");
        }
        job.progress().cancel();
        jobsByUser.remove(userId, job);
    }

    /** The context is for the scratch files, which go when it ends. */
    @ActivateRequestContext
    ExportView print(Draft draft) {
        try {
            return printer.print(draft);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | Error failure) {
            Log.error("An export failed", failure);
            throw failure;
        }
    }

    @PreDestroy
    void stop() {
        jobsByUser.values().forEach(job -> job.progress().cancel());
        worker.shutdown();
    }
}

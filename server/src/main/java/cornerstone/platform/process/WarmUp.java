package cornerstone.platform.process;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.logging.Log;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.ObservesAsync;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Spares the first visitor after a start the wait for cold code. */
@ApplicationScoped
class WarmUp {
    private final Event<WarmingUp> features;
    private final ObjectMapper json;

    WarmUp(Event<WarmingUp> features, ObjectMapper json) {
        this.features = features;
        this.json = json;
    }

    void onceListening(@ObservesAsync HttpServerStart start) {
        if (LaunchMode.current() != LaunchMode.NORMAL) {
            return;
        }
        try {
            features.fire(new WarmingUp(this::write));
        } catch (RuntimeException failure) {
            Log.debug("The warm-up ended early, which only costs time", failure);
        }
    }

    private void write(Object answer) {
        try {
            json.writeValue(OutputStream.nullOutputStream(), answer);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

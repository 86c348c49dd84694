package io.pplsd.instance.map;

import static io.pplsd.model.input.Fault.NOT_SUPPORTED;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.pplsd.format.InstanceReader;
import io.pplsd.model.SharedFields;
import io.pplsd.model.input.InputException;
import io.pplsd.model.road.RoadMap;
import io.pplsd.roads.MapFile;
import io.pplsd.web.ApiException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** The map that the settings name, which is prepared or loaded in the background once the service is ready. */
@Component("roadMap")
public class ServiceMap implements Supplier<RoadMap>, HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(ServiceMap.class);

    enum State {
        NONE,
        PREPARING,
        READY,
        FAILED
    }

    private final Optional<MapFile> file;
    private final Duration uploadWait;
    private final CountDownLatch settled = new CountDownLatch(1);

    /** The present step of the preparation, or why it failed. */
    private volatile String detail = "checking the file";

    ServiceMap(RoadSettings settings, @Value("${pplsd.data-dir}") String dataDir, MeterRegistry meters) {
        uploadWait = settings.uploadWait();
        file = Optional.of(settings.file())
                .filter(name -> !name.isBlank())
                .map(name -> new MapFile(Path.of(name), Path.of(dataDir, "roads"), step -> {
                    detail = step;
                    LOG.info("Preparing the map: {}", step);
                }));
        Gauge.builder("pplsd.roads.ready", () -> loaded().isPresent() ? 1 : 0)
                .description("1 once the map of roads can be used")
                .register(meters);
    }

    @EventListener(ApplicationReadyEvent.class)
    void prepare() {
        file.ifPresent(map -> {
            Thread thread = new Thread(() -> open(map), "pplsd-map");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private void open(MapFile map) {
        try {
            LOG.info("The map is ready, and covers {}", map.get().area());
        } catch (InputException failure) {
            detail = String.valueOf(failure.getMessage());
            LOG.error("The map in pplsd.roads.file cannot be used. {}", detail);
        } finally {
            settled.countDown();
        }
    }

    /** The map, if it is ready now. */
    public Optional<RoadMap> loaded() {
        return file.flatMap(MapFile::loaded);
    }

    /** The map for an upload, which waits a little for it. */
    @Override
    public RoadMap get() {
        if (file.isEmpty()) {
            return InstanceReader.NO_MAP.get();
        }
        if (!awaitSettled()) {
            throw new ApiException(
                    HttpStatus.SERVICE_UNAVAILABLE, "The map is being prepared: " + detail + ". Try again soon.");
        }
        return loaded().orElseThrow(() -> SharedFields.ROADS
                .location()
                .invalid(NOT_SUPPORTED, "the map in the setting pplsd.roads.file cannot be used. {=cause}", detail));
    }

    private boolean awaitSettled() {
        try {
            return settled.await(uploadWait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    State state() {
        return file.isEmpty()
                ? State.NONE
                : settled.getCount() > 0 ? State.PREPARING : loaded().isPresent() ? State.READY : State.FAILED;
    }

    String detail() {
        return detail;
    }

    /** The service works without a map, so no state of it is DOWN. */
    @Override
    public Health health() {
        State state = state();
        return (state == State.READY ? Health.up() : Health.status(state.name())).build();
    }
}

package io.pplsd.instance;

import io.pplsd.model.Generator;
import io.pplsd.model.Instance;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Stores whichever sample is absent, before the server takes its first request. */
@Component
class SampleInstances implements SmartInitializingSingleton {

    private static final int SIZE = 100;
    private static final int OBJECTIVES = 2;
    private static final long SEED = 1;

    private final InstanceStore instances;

    SampleInstances(InstanceStore instances) {
        this.instances = instances;
    }

    @Override
    public void afterSingletonsInstantiated() {
        ensure(
                "sample-ubqp",
                () -> Generator.ubqp(SIZE, OBJECTIVES, SEED, 0, Generator.DEFAULT_DENSITY)
                        .named("Sample: 100 binary variables"));
        ensure("sample-tsp", () -> Generator.tsp(SIZE, OBJECTIVES, SEED, 0).named("Sample: 100 cities on two maps"));
    }

    private void ensure(String id, Supplier<Instance> sample) {
        try {
            if (instances.find(id).isEmpty()) {
                instances.add(id, sample.get(), List.of());
            }
        } catch (DataAccessException failure) {
            // Another node that started at the same moment may have stored it first.
            if (instances.find(id).isEmpty()) {
                throw failure;
            }
        }
    }
}

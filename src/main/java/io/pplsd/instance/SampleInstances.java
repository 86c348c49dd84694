package io.pplsd.instance;

import io.pplsd.format.ReadResult;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemType;
import io.pplsd.web.ApiException;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Stores any sample instance that is missing, before the server accepts its first request. */
@Component
class SampleInstances implements SmartInitializingSingleton {

    private static final Logger log = LoggerFactory.getLogger(SampleInstances.class);

    private final InstanceStore instances;

    SampleInstances(InstanceStore instances) {
        this.instances = instances;
    }

    @Override
    public void afterSingletonsInstantiated() {
        // Instances are listed newest first, so the first problem's sample is stored last.
        ProblemType[] types = ProblemType.values();
        for (int i = types.length - 1; i >= 0; i--) {
            ensure("sample-" + types[i].id(), types[i].definition()::sample);
        }
    }

    private void ensure(String id, Supplier<Instance> sample) {
        try {
            if (instances.find(id).isEmpty()) {
                instances.add(id, ReadResult.of(sample.get()));
            }
        } catch (ApiException diskFull) {
            log.warn("{} was not stored. {}", id, diskFull.getMessage());
        } catch (DataAccessException failure) {
            // Another node that started at the same moment may have stored it first.
            if (instances.find(id).isEmpty()) {
                throw failure;
            }
        }
    }
}

package io.pplsd;

import io.pplsd.engine.pool.JitHints;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the service. */
@SpringBootApplication
@ConfigurationPropertiesScan
public class Application {

    static void run(String[] args) {
        // With full inlining, JIT compilation of these would take a tenth of a two-core machine for the first minutes.
        List.of("org/h2/", "org/hibernate/", "org/springframework/", "io/micrometer/", "java/util/TimSort")
                .forEach(JitHints::disableInlining);
        try {
            SpringApplication.run(Application.class, args);
        } catch (RuntimeException reported) {
            // Spring has logged the cause. Threads that had already started must not keep the process alive.
            System.exit(1);
        }
    }
}

package io.pplsd.database;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** A reason why the service cannot start that the operator can mend. It is reported with no stack trace. */
final class StartupException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String fix;

    StartupException(String description, String fix, @Nullable Throwable cause) {
        super(description, cause);
        this.fix = fix;
    }

    /** Listed in {@code META-INF/spring.factories}. */
    static final class Analyzer extends AbstractFailureAnalyzer<StartupException> {
        @Override
        protected FailureAnalysis analyze(Throwable root, StartupException failure) {
            return new FailureAnalysis(failure.getMessage(), failure.fix, failure);
        }
    }
}

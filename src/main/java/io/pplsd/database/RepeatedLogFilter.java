package io.pplsd.database;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.stereotype.Component;

/**
 * Limits how often one warning or error is logged. While the database is down, every poll fails with a stack trace,
 * which would add megabytes a minute to a log whose disk may be the full one.
 */
@Component
final class RepeatedLogFilter extends TurboFilter implements InitializingBean, DisposableBean {

    static final int MAX_PER_MINUTE = 3;

    private final Cache<List<String>, AtomicInteger> counts = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    @Override
    public void afterPropertiesSet() {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
            start();
            logback.addTurboFilter(this);
        }
    }

    @Override
    public void destroy() {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
            logback.getTurboFilterList().remove(this);
        }
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            Level level,
            @Nullable String format,
            Object @Nullable [] arguments,
            @Nullable Throwable failure) {
        // The service's own errors are never dropped, because a 500's reply refers to one.
        boolean ownError = level.equals(Level.ERROR) && logger.getName().startsWith("io.pplsd.");
        if (format == null || !level.isGreaterOrEqual(Level.WARN) || ownError) {
            return FilterReply.NEUTRAL;
        }
        int count = counts.get(List.of(logger.getName(), format.replaceAll("\\d+", "")), key -> new AtomicInteger())
                .incrementAndGet();
        return count > MAX_PER_MINUTE ? FilterReply.DENY : FilterReply.NEUTRAL;
    }
}

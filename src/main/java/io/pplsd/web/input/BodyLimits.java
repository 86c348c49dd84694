package io.pplsd.web.input;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/**
 * How large a request's body may be.
 *
 * @param maxRequestSize the limit for any body
 * @param maxJsonSize the limit for bodies that are parsed whole into the heap, which is all except instances
 */
@ConfigurationProperties("pplsd")
record BodyLimits(DataSize maxRequestSize, @Nullable DataSize maxJsonSize) {

    /**
     * The heap size divided by this is the default JSON limit. Parsed JSON can take 25 times the size of its text,
     * which is then at most a quarter of the heap.
     */
    private static final int HEAP_PER_JSON_BYTE = 100;

    long jsonBytes() {
        long bytes =
                maxJsonSize == null ? Runtime.getRuntime().maxMemory() / HEAP_PER_JSON_BYTE : maxJsonSize.toBytes();
        return Math.min(bytes, maxRequestSize.toBytes());
    }
}

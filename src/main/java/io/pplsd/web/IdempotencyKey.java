package io.pplsd.web;

import org.jspecify.annotations.Nullable;

/** The header that makes a retried request give the same job or experiment. */
public final class IdempotencyKey {

    public static final String HEADER = "Idempotency-Key";

    private static final int MAX_LENGTH = 255;

    private IdempotencyKey() {}

    /** Returns the key, or throws if it is blank or too long. */
    public static @Nullable String checked(@Nullable String key) {
        if (key != null && (key.isBlank() || key.length() > MAX_LENGTH)) {
            throw ApiException.badRequest(
                    HEADER, "it must have 1 to %s characters. A UUID does well.".formatted(MAX_LENGTH));
        }
        return key;
    }
}

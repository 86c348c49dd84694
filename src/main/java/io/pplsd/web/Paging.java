package io.pplsd.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.springframework.core.MethodParameter;

/**
 * The part of a list that a client asks for. A controller method that declares a {@code Paging} parameter, with no
 * other annotation than {@link DefaultLimit}, gets {@code offset} and {@code limit} read, checked and documented.
 */
public record Paging(int offset, int limit) {

    public static final int DEFAULT_LIMIT = 100;
    public static final int MAX_LIMIT = 10_000;

    /** Replaces {@link #DEFAULT_LIMIT} on one route. */
    @Target(ElementType.PARAMETER)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface DefaultLimit {
        int value();

        /** A parameter that gives the number of items asked for. The default limit is raised to it. */
        String raisedTo() default "";
    }

    public Paging {
        if (offset < 0) {
            throw ApiException.badRequest("offset", "offset is " + offset + ", but must be 0 or more.");
        }
        if (limit < 1 || limit > MAX_LIMIT) {
            throw ApiException.badRequest(
                    "limit",
                    "limit is " + limit + ", but must be from 1 to " + MAX_LIMIT + ". Use offset to read further.");
        }
    }

    /** The limit that a controller's parameter has when the client gives none. */
    public static int defaultLimit(MethodParameter parameter) {
        DefaultLimit declared = parameter.getParameterAnnotation(DefaultLimit.class);
        return declared == null ? DEFAULT_LIMIT : declared.value();
    }

    /** The index of this page's first item in a list of {@code total} items. */
    public int from(int total) {
        return Math.min(offset, total);
    }

    /** The index after this page's last item in a list of {@code total} items. */
    public int to(int total) {
        return (int) Math.min((long) offset + limit, total);
    }

    /** The page for items that were fetched with this offset and limit. */
    public <T> Page<T> page(List<T> items, long total) {
        return new Page<>(items, total, offset, limit);
    }

    /** The page cut from a whole list. */
    public <T> Page<T> slice(List<T> all) {
        return page(all.subList(from(all.size()), to(all.size())), all.size());
    }
}

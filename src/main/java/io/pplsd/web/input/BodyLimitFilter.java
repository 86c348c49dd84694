package io.pplsd.web.input;

import io.pplsd.web.ApiException;
import io.pplsd.web.error.ProblemReply;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Enforces the {@link BodyLimits}, whether or not a request declares its length. For bodies that are parsed whole, the
 * limit also applies to the total of all concurrent requests.
 */
@Component
class BodyLimitFilter extends OncePerRequestFilter {

    /** The path that is exempt from the JSON limit, because instance readers stream and have their own heap budget. */
    private static final Set<String> UPLOAD_PATHS = Set.of("/api/v1/instances", "/api/v1/instances/upload");

    /**
     * Bodies up to this size do not count towards the shared limit, so large requests never crowd out ordinary ones.
     */
    private static final int UNSHARED_BYTES = 32 * 1024;

    private final BodyLimits limits;
    private final AtomicLong sharedBytes = new AtomicLong();

    BodyLimitFilter(BodyLimits limits) {
        this.limits = limits;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (MeteredRequest metered = new MeteredRequest(request)) {
            if (request.getContentLengthLong() > metered.limit) {
                ProblemReply.send(metered.tooLarge(), request, response);
            } else {
                chain.doFilter(metered, response);
            }
        }
    }

    private final class MeteredRequest extends HttpServletRequestWrapper implements AutoCloseable {

        private final boolean upload;
        private final long limit;
        private long read;
        private long shared;

        MeteredRequest(HttpServletRequest request) {
            super(request);
            upload = UPLOAD_PATHS.contains(request.getServletPath());
            limit = upload ? limits.maxRequestSize().toBytes() : limits.jsonBytes();
        }

        ApiException tooLarge() {
            String advice = upload
                    ? "Upload it as a gzipped file, or raise pplsd.max-request-size."
                    : "Send less at once, or raise pplsd.max-json-size, which is 1% of the heap unless it is set.";
            return new ApiException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    String.format(
                            Locale.ROOT,
                            "The body is larger than the limit of %,d bytes (%.0f MB). %s",
                            limit,
                            limit / 0x1p20,
                            advice));
        }

        private void count(int bytes) {
            read += bytes;
            if (read > limit) {
                throw tooLarge();
            }
            if (!upload && read > UNSHARED_BYTES) {
                shared += bytes;
                if (sharedBytes.addAndGet(bytes) > limit) {
                    throw new ApiException(
                            HttpStatus.SERVICE_UNAVAILABLE,
                            "Other large requests are using the memory that this one needs. Try again in a few seconds.");
                }
            }
        }

        @Override
        public void close() {
            sharedBytes.addAndGet(-shared);
        }

        @Override
        public ServletInputStream getInputStream() throws IOException {
            ServletInputStream body = super.getInputStream();
            return new ServletInputStream() {
                @Override
                public int read() throws IOException {
                    int next = body.read();
                    count(next < 0 ? 0 : 1);
                    return next;
                }

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int bytes = body.read(buffer, offset, length);
                    count(Math.max(bytes, 0));
                    return bytes;
                }

                @Override
                public boolean isFinished() {
                    return body.isFinished();
                }

                @Override
                public boolean isReady() {
                    return body.isReady();
                }

                @Override
                public void setReadListener(ReadListener listener) {
                    body.setReadListener(listener);
                }
            };
        }
    }
}

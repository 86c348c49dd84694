package io.pplsd.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pplsd.web.ApiException;
import io.pplsd.web.error.ProblemReply;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Authenticates a request that carries {@code Authorization: Bearer KEY}. */
final class ApiKeyFilter extends OncePerRequestFilter {

    private static final String SCHEME = "Bearer ";

    /**
     * The keys' SHA-256 digests. They all have the same length, so the comparison time does not reveal a key's length.
     */
    private final List<byte[]> digests;

    ApiKeyFilter(List<String> keys) {
        digests = keys.stream().map(ApiKeyFilter::digest).toList();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (StringUtils.startsWithIgnoreCase(header, SCHEME)
                && isKey(header.substring(SCHEME.length()).strip())) {
            SecurityContextHolder.setContext(new SecurityContextImpl(
                    UsernamePasswordAuthenticationToken.authenticated("client", null, List.of())));
        }
        chain.doFilter(request, response);
    }

    /** Answers a request that needed a key and had no valid one. */
    static void challenge(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String cause = request.getHeader(HttpHeaders.AUTHORIZATION) == null
                ? "This service needs an API key."
                : "The Authorization header holds no valid API key.";
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"pplsd\"");
        ProblemReply.send(
                new ApiException(HttpStatus.UNAUTHORIZED, cause + " Send one as \"Authorization: Bearer KEY\"."),
                request,
                response);
    }

    private boolean isKey(String candidate) {
        byte[] given = digest(candidate);
        boolean found = false;
        for (byte[] known : digests) {
            found |= MessageDigest.isEqual(known, given);
        }
        return found;
    }

    private static byte[] digest(String key) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("Every Java platform has SHA-256", impossible);
        }
    }
}

package io.pplsd.web.access;

import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.error.ProblemReply;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Protects a service that has no keys from cross-site requests. Any site can make the user's browser send requests to
 * loopback, and can read the replies too if it points a host name of its own there (DNS rebinding).
 */
final class SameSiteFilter extends OncePerRequestFilter {

    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::1|(0:){7}1)]");
    private static final Pattern IP_ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\p{XDigit}:.]+]");

    private final AccessSettings settings;

    SameSiteFilter(AccessSettings settings) {
        this.settings = settings;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!isOwnHost(request.getServerName())) {
            refuse(
                    "The Host " + ApiNames.quote(request.getServerName())
                            + " is not this service's. Use localhost, add the name to pplsd.allowed-hosts, or set pplsd.api-keys.",
                    request,
                    response);
        } else if (isFromAnotherSite(request)) {
            refuse(
                    "The request's Origin is another site's page, which may not use this service. Use the page at / instead.",
                    request,
                    response);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** Host names are never resolved, because in DNS rebinding the attacker controls what they resolve to. */
    private boolean isOwnHost(String host) {
        return LOOPBACK.matcher(host).matches()
                || settings.allowedHosts().stream().anyMatch(host::equalsIgnoreCase)
                || (settings.allowRemoteAccessWithoutKeys()
                        && IP_ADDRESS.matcher(host).matches());
    }

    private static boolean isFromAnotherSite(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin != null) {
            // The scheme is left out, because a proxy in front may have terminated TLS.
            return !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
        }
        // An embedded image or script has no Origin. A link that the user follows is allowed.
        String site = request.getHeader("Sec-Fetch-Site");
        return ("cross-site".equals(site) || "same-site".equals(site))
                && !"navigate".equals(request.getHeader("Sec-Fetch-Mode"));
    }

    private static void refuse(String detail, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        ProblemReply.send(new ApiException(HttpStatus.FORBIDDEN, detail), request, response);
    }
}

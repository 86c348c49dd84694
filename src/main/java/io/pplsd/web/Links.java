package io.pplsd.web;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Addresses of this service's resources. They have no host, so they stay right behind a proxy that ends TLS. */
public final class Links {

    private Links() {}

    /** The path as the current request's client must ask for it: under the context path or the forwarded prefix. */
    public static URI to(String path) {
        return URI.create(requireNonNullElse(
                        ServletUriComponentsBuilder.fromCurrentContextPath()
                                .build()
                                .getPath(),
                        "")
                + path);
    }
}

package io.pplsd.web;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The reply of every route that returns a list. {@link Paging} creates it. */
@Schema(description = "One page of a list.")
public record Page<T>(
        @Schema(description = "The items on this page.") List<T> items,

        @Schema(description = "How many items the whole list has.")
        long total,

        @Schema(description = "How many items come before this page.")
        int offset,

        @Schema(description = "The most items that this page could hold.")
        int limit) {}

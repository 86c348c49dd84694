package io.pplsd.benchmark.study;

import java.util.HashMap;
import java.util.Map;

/** The algorithms that the paper compares, under its names for them. */
enum Variant {
    H6("PPLS/D(H=6)", "ppls-d", 6),
    PLS("PLS", "pls", 0),
    PLS_ABI("PLS-ABI", "pls-abi", 0),
    H8("PPLS/D(H=8)", "ppls-d", 8),
    H10("PPLS/D(H=10)", "ppls-d", 10),
    P_PLS_ABI("P-PLS-ABI", "p-pls-abi", 6);

    private final String title;
    private final String algorithm;
    private final int divisions;

    /** {@code divisions} is the paper's H, or 0 for a sequential algorithm. */
    Variant(String title, String algorithm, int divisions) {
        this.title = title;
        this.algorithm = algorithm;
        this.divisions = divisions;
    }

    String title() {
        return title;
    }

    /** The variant as it appears in the request that creates an experiment. */
    Map<String, Object> json(String start) {
        Map<String, Object> fields =
                new HashMap<>(Map.of("name", title, "algorithm", algorithm, "start", Map.of("kind", start)));
        if (divisions > 0) {
            fields.put("divisions", divisions);
        }
        return fields;
    }
}

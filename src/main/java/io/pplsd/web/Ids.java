package io.pplsd.web;

import java.util.UUID;

/** Makes the ids of stored resources. */
public final class Ids {

    private Ids() {}

    /** Returns a random UUID, so nodes need no coordination and a client cannot guess an id. */
    public static String next() {
        return UUID.randomUUID().toString();
    }

    /** Whether text can be looked up as an id. PostgreSQL refuses even to compare text that holds a NUL character. */
    public static boolean mayBeId(String text) {
        return text.indexOf('\0') < 0;
    }
}

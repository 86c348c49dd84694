package io.pplsd.web;

import java.util.UUID;

/** Makes the ids of stored resources. */
public final class Ids {

    private Ids() {}

    /** 36 characters. They are random, so nodes need not agree on them and a client cannot guess one. */
    public static String next() {
        return UUID.randomUUID().toString();
    }

    /** Whether text can be looked up as an id. PostgreSQL refuses even to compare text that holds a NUL character. */
    public static boolean mayBeId(String text) {
        return text.indexOf('\0') < 0;
    }
}

package io.pplsd.model.input;

/** Something that was inferred, rounded or left out. Programs match on the code, and people read the message. */
public record Warning(String code, Message text) {

    public String message() {
        return text.english();
    }

    @Override
    public String toString() {
        return code + ": " + message();
    }
}

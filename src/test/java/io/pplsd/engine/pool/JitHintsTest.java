package io.pplsd.engine.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;

class JitHintsTest {

    @Test
    void everyHintNamesAMethod() throws ClassNotFoundException {
        for (String hint : JitHints.NOT_INLINED) {
            int dot = hint.indexOf('.');
            Class<?> type =
                    Class.forName("io.pplsd.engine." + hint.substring(0, dot).replace('/', '.'));
            assertThat(type.getDeclaredMethods())
                    .as(hint)
                    .anyMatch(method -> method.getName().equals(hint.substring(dot + 1)));
        }
    }

    @Test
    void hotSpotAcceptsTheHints() {
        assumeTrue(System.getProperty("java.vm.name").contains("Server VM"), "Only HotSpot has compiler directives");
        assertThat(JitHints.apply()).isTrue();
    }
}

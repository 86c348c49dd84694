package io.pplsd.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pplsd.support.JavaProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests that need a separate JVM, because they depend on its heap size or its JIT compiler. */
class SolverInItsOwnJvmTest {

    @TempDir
    Path folder;

    private String run(String statements, String... jvmOptions) throws Exception {
        return JavaProcess.runWithLibraryAlone(
                Files.writeString(folder.resolve("Host.java"), """
                import io.pplsd.engine.*;
                public class Host {
                    static boolean hinted() throws Exception {
                        return java.lang.management.ManagementFactory.getPlatformMBeanServer().invoke(
                                new javax.management.ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesPrint", null, null).toString().contains("pplsd");
                    }
                    public static void main(String[] arguments) throws Exception { %s }
                }""".formatted(statements)), jvmOptions);
    }

    @Test
    void fillingTheHeapStopsWithReasonMemory() throws Exception {
        assertThat(run("""
                var random = new java.util.Random(1);
                Solver solver = Solver.ubqp().algorithm("pls").seconds(600);
                for (int k = 0; k < 6; k++) {
                    double[][] q = new double[80][];
                    java.util.Arrays.setAll(q, row -> random.doubles(80, -99, 99).toArray());
                    solver.maximize(q, 0);
                }
                System.out.print(solver.search().stopReason());""", "-Xmx48m")).isEqualTo("MEMORY");
    }

    @Test
    void jitHintsAreAppliedOnlyWhenEnabled() throws Exception {
        assumeTrue(System.getProperty("java.vm.name").contains("Server VM"), "Only HotSpot has compiler directives");
        Path spaced = Files.createDirectory(folder.resolve("with space"));

        assertThat(run("""
                Solver solver = Solver.tsp().minimize(new double[][] {{0}}, 0);
                solver.jitHints(false).solve();
                System.out.print(hinted());
                solver.jitHints(true).solve();
                System.out.print(" " + hinted());""", "-Djava.io.tmpdir=" + spaced)).isEqualTo("false true");
    }
}

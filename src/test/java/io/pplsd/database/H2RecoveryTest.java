package io.pplsd.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class H2RecoveryTest {

    private static final int HEADER_BYTES = 8192;

    @TempDir
    Path folder;

    /**
     * H2 writes a commit's chunk and then, at times, the header. Each copy is the file as a kill between them leaves
     * it.
     */
    @Test
    void aKillDuringACommitLosesNoEarlierOne() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (HikariDataSource live = open("live")) {
            JdbcClient jdbc = JdbcClient.create(live);
            jdbc.sql("create table state (commits int, filler bytea); insert into state values (0, null)")
                    .update();
            for (int commit = 1; commit <= 120; commit++) {
                byte[] header = Arrays.copyOf(Files.readAllBytes(folder.resolve("live.mv.db")), HEADER_BYTES);
                jdbc.sql("update state set commits = ?, filler = ?")
                        .params(commit, new byte[random.nextInt(20_000)])
                        .update();
                byte[] killed = Files.readAllBytes(folder.resolve("live.mv.db"));
                System.arraycopy(header, 0, killed, 0, HEADER_BYTES);
                Files.write(folder.resolve("killed.mv.db"), killed);

                H2Recovery.recover(folder.resolve("killed.mv.db").toString());
                try (HikariDataSource restarted = open("killed")) {
                    assertThat(JdbcClient.create(restarted)
                                    .sql("select commits from state")
                                    .query(Integer.class)
                                    .single())
                            .isBetween(commit - 1, commit);
                }
            }
        }
    }

    /** With no retention time, space is reused at once rather than after 45 seconds. */
    private HikariDataSource open(String name) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl("jdbc:h2:file:" + folder.resolve(name) + ";WRITE_DELAY=0;RETENTION_TIME=0;MAX_COMPACT_TIME=0");
        pool.setMaximumPoolSize(1);
        return pool;
    }
}

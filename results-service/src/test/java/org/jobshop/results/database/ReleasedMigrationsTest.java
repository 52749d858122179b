package org.jobshop.results.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flyway refuses a database whose migrations have changed since they ran. Never edit a digest to make this pass. */
class ReleasedMigrationsTest {

    @ParameterizedTest
    @CsvSource({
        "V1__campaigns.sql, 6d130838fba1e3e63b27e415e3ea14312c4620fb6a9d0a0b9c87199eaf27ea4b",
        "V2__views.sql, 086ca8f23aa72c89ab68b4b74396b045854db4aa088a403e546e2870e4ca33fa",
        "V3__objectives.sql, 6268a1158a607b505d09bfc0a29399a942af7777ea99cc93eae9ad9fd18e5487"
    })
    void areNeverEdited(String file, String sha256) throws Exception {
        String sql = Files.readString(Path.of("src/main/resources/db/migration", file));
        byte[] digest = MessageDigest.getInstance("SHA-256")
                .digest(sql.replace("\r\n", "\n").getBytes(UTF_8));

        assertThat(HexFormat.of().formatHex(digest))
                .as("the digest of %s; put the change in a new migration", file)
                .isEqualTo(sha256);
    }
}

package dev.errata.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The golden file is the page that shows generated code, so that page cannot go stale. */
class GoldenTest {
    @Test
    void theDocsShowWhatIsGenerated(@TempDir Path temp) throws IOException {
        String page = Files.readString(Path.of("../docs/generated-code.md"));
        int start = page.indexOf("```java\n") + "```java\n".length();
        Workspace work = new Workspace(temp);
        Path source = work.writeRaw("shop/users/Users.java", page.substring(start, page.indexOf("```", start)));
        assertThat(work.compile(source)).isEmpty();
        assertThat(work.generated()).containsKey("shop/users/UsersErrors.java").allSatisfy((path, text) -> {
            if (path.endsWith(".java")) {
                assertThat(page).contains("```java\n" + text + "```");
            }
        });
    }
}

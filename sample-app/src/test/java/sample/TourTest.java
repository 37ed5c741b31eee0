package sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class TourTest {
    @Test
    void printsWhatEachHelperAnswered() throws Exception {
        StringWriter out = new StringWriter();
        new Tour(new PrintWriter(out)).run();
        assertThat(out.toString()).isEqualToNormalizingNewlines("""
                The environment overrides the file
                  workers in the file              2
                  with DIRECTORY_WORKERS=8         8
                  with DIRECTORY_WORKERS=many      workers must be a whole number from 1 to 64, not "many"
                  asInvalidSetting(e).value        Optional[many]
                A missing file gives the defaults
                  isNoFile(NoSuchFileException)    true
                  config                           Config[url=jdbc:h2:mem:directory, workers=4]
                A sentinel is found under its context
                  err                              delete ann@example.com: user not found
                  isNotFound(err)                  true
                A duplicate key becomes a declared error
                  the first insert's error         null
                  asEmailTaken(err).email          Optional[ann@example.com]
                  kindOf(err)                      ALREADY_EXISTS
                  as(err, SQLException).sqlState   Optional[23505]
                Validation errors are joined
                  err                              name is blank; "nobody" is not an email address
                  isBlankName(err)                 true
                  asBadEmail(err).email            Optional[nobody]
                  isInvalid(err)                   true
                  isNotFound(err)                  false
                """);
    }
}

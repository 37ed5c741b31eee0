package sample.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static sample.imports.ImportsErrors.ERR_FORBIDDEN;
import static sample.imports.ImportsErrors.ERR_NO_INPUT;
import static sample.imports.ImportsErrors.ERR_UNREADABLE;

import dev.errata.Result;
import dev.errata.annotations.Fails;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import sample.imports.FileFaults.Forbidden;
import sample.imports.FileFaults.NoInput;
import sample.imports.FileFaults.NotText;
import sample.imports.ImportsErrors.NotTextError;

/** Reads a file as UTF-8, or as its byte-order mark says. Guessing any other encoding could misspell names. */
final class TextFile {
    private static final Pattern UNDECODED = Pattern.compile("[\\x00\\uFFFD]");

    private TextFile() {}

    @Fails({NoInput.class, Forbidden.class, NotText.class})
    static Result<String> read(Path file) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setInputStream(Files.newInputStream(file))
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : UTF_8;
            String text = new String(in.readAllBytes(), charset);
            Matcher bad = UNDECODED.matcher(text);
            return bad.find()
                    ? Result.failure(new NotTextError(
                            text.substring(0, bad.end()).lines().count()))
                    : Result.ok(text);
        } catch (NoSuchFileException ignored) {
            return Result.failure(ERR_NO_INPUT);
        } catch (AccessDeniedException ignored) {
            return Result.failure(ERR_FORBIDDEN);
        } catch (IOException e) {
            return Result.failure(ERR_UNREADABLE.causedBy(e));
        }
    }
}

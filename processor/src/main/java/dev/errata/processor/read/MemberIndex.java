package dev.errata.processor.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.processor.model.DomainId;
import dev.errata.processor.model.Site;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/** Reads which members a package's domain had when it was last compiled to this output. */
public final class MemberIndex {
    private MemberIndex() {}

    public static Optional<List<String>> read(Site owner, Filer filer) {
        if (!owner.isPackage()) {
            return Optional.empty();
        }
        try (InputStream in = filer.getResource(StandardLocation.CLASS_OUTPUT, "", DomainId.indexPathOf(owner))
                .openInputStream()) {
            return Optional.of(new String(in.readAllBytes(), UTF_8).lines().toList());
        } catch (IOException | IllegalArgumentException absent) {
            return Optional.empty();
        }
    }
}

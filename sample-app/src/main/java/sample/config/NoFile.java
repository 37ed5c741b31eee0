package sample.config;

import dev.errata.annotations.Sentinel;
import java.nio.file.NoSuchFileException;

/** Through {@code matches}, the JDK's exception counts as this sentinel with no translation. */
@Sentinel(message = "no configuration file", matches = NoSuchFileException.class)
public interface NoFile {}

package sample.config;

import static dev.errata.Kind.FAILED_PRECONDITION;

import dev.errata.annotations.ErrorType;
import java.util.List;

/** A misspelt key, which would otherwise leave its setting at the default. */
@ErrorType(message = "\"{key}\" is not one of the settings {known}", kind = FAILED_PRECONDITION)
public interface UnknownSetting {
    String key();

    List<String> known();
}

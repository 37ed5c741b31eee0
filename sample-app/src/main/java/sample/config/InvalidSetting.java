package sample.config;

import static dev.errata.Kind.FAILED_PRECONDITION;

import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Field;

/** A typed error with its fields in the annotation. */
@ErrorType(
        message = "{key} must be a whole number from 1 to {max}, not \"{value}\"",
        kind = FAILED_PRECONDITION,
        fields = {@Field(name = "key"), @Field(name = "value"), @Field(name = "max", type = int.class)})
public interface InvalidSetting {}

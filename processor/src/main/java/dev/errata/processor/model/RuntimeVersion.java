package dev.errata.processor.model;

import java.util.Arrays;
import java.util.regex.Pattern;

/** A release's number, such as {@code 0.2.0}. */
public record RuntimeVersion(String text) {
    public boolean isOlderThan(RuntimeVersion other) {
        return Arrays.compare(numbers(), other.numbers()) < 0;
    }

    private int[] numbers() {
        return Pattern.compile("\\d+")
                .matcher(text)
                .results()
                .limit(3)
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }

    @Override
    public String toString() {
        return text;
    }
}

package dev.errata.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The words of an identifier: {@code HTTPTimeout} is {@code HTTP} and {@code Timeout}. */
public record Words(List<String> list) {
    public static Words of(String identifier) {
        List<String> words = new ArrayList<>();
        int[] letters = identifier.codePoints().toArray();
        int start = 0;
        for (int i = 0; i <= letters.length; i++) {
            boolean separator = i == letters.length || !Character.isLetterOrDigit(letters[i]);
            if (separator || startsWord(letters, i)) {
                if (i > start) {
                    words.add(new String(letters, start, i - start));
                }
                start = separator ? i + 1 : i;
            }
        }
        return new Words(List.copyOf(words));
    }

    private static boolean startsWord(int[] letters, int i) {
        return i > 0
                && Character.isUpperCase(letters[i])
                && (!Character.isUpperCase(letters[i - 1])
                        || (i + 1 < letters.length && Character.isLowerCase(letters[i + 1])));
    }

    /** Returns {@code HTTP_TIMEOUT}. */
    public String constant() {
        return String.join("_", list).toUpperCase(Locale.ROOT);
    }

    /** Returns {@code HTTP timeout}. */
    public String phrase() {
        return list.stream().map(word -> isAcronym(word) ? word : lower(word)).collect(Collectors.joining(" "));
    }

    /** Returns {@code HTTPTimeout}. */
    public String upperCamel() {
        return list.stream().map(Words::capitalize).collect(Collectors.joining());
    }

    /** Returns {@code httpTimeout}. */
    public String lowerCamel() {
        return list.isEmpty() ? "" : lower(list.get(0)) + new Words(list.subList(1, list.size())).upperCamel();
    }

    private static boolean isAcronym(String word) {
        return word.length() > 1 && word.codePoints().noneMatch(Character::isLowerCase);
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    static String capitalize(String word) {
        int first = word.codePointAt(0);
        return Character.toString(Character.toUpperCase(first)) + word.substring(Character.charCount(first));
    }
}

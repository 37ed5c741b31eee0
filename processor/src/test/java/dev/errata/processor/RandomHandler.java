package dev.errata.processor;

import java.util.List;
import java.util.Random;

/**
 * Writes a random body that gets two results, rules their failures out, and then reads them. Without its guard, the same
 * body can throw.
 */
record RandomHandler(String start, String guard, String rest) {
    private static final List<String> SOURCES = List.of(
            "take()",
            "take().wrap(\"x\")",
            "Result.of(() -> take().orElseThrow())",
            "take().flatMap(n -> take())",
            "(Dice.roll() ? take() : Result.ok(1L))",
            "take().recover(ShopErrors::isBusy, err -> 0L)");
    private static final List<String> LISTS = List.of(
            "List<Result<Long>> both = List.of(a, b);",
            "List<Result<Long>> both = Stream.of(a, b).toList();",
            "List<Result<Long>> both = new ArrayList<>(); both.add(a); both.add(b);");
    private static final List<String> GUARDS = List.of(
            "if (!a.isOk() || b.err() != null) { return 0; }",
            "if (Errors.join(a.err(), b.err()) != null) { return 0; }",
            "Err joined = Errors.join(a.err(), b.err()); if (Objects.nonNull(joined)) { return 0; }",
            "boolean bad = Errors.join(a.err(), b.err()) != null; if (bad) { return 0; }",
            "if (!Result.all(both).isOk()) { return 0; }",
            "if (Result.all(both) instanceof Result.Failure) { return 0; }",
            "if (!both.get(0).isOk() || !both.get(1).isOk()) { return 0; }",
            "for (Result<Long> one : both) { if (!one.isOk()) { return 0; } }",
            "if (!both.stream().allMatch(Result::isOk)) { return 0; }",
            "if (both.stream().filter(one -> !one.isOk()).findAny().isPresent()) { return 0; }",
            "if (Optional.ofNullable(Errors.join(a.err(), b.err())).isPresent()) { return 0; }",
            "if (both.stream().map(Result::err).filter(Objects::nonNull).count() > 0) { return 0; }",
            "try (var group = ErrorGroup.collecting(Runnable::run, 1)) { group.go(a::err); group.go(b::err);"
                    + " if (group.await() != null) { return 0; } }");
    private static final List<String> READS = List.of(
            "return a.orElseThrow() + b.orElseThrow();",
            "return both.get(1).orElseThrow();",
            "return both.stream().mapToLong(Result::orElseThrow).sum();",
            "return both.stream().collect(Collectors.summingLong(Result::orElseThrow));",
            "long sum = 0; for (Result<Long> each : both) { sum += each.orElseThrow(); } return sum;",
            "return Result.all(both).orElseThrow().size();",
            "return CompletableFuture.completedFuture(b).thenApply(Result::orElseThrow).join();",
            "LongSupplier later = () -> a.orElseThrow(); return later.getAsLong();");
    private static final List<String> SURROUNDINGS = List.of(
            "%s",
            "if (Dice.roll()) { %s } return 1;",
            "while (Dice.roll()) { if (Dice.roll()) { continue; } %s } return 1;",
            "try { Dice.roll(); } catch (IllegalStateException e) { return e.hashCode(); } %s",
            "try { %s } finally { Dice.roll(); }");

    static RandomHandler of(Random random) {
        return new RandomHandler(
                "Result<Long> a = %s; Result<Long> b = %s; %s"
                        .formatted(pick(SOURCES, random), pick(SOURCES, random), pick(LISTS, random)),
                pick(GUARDS, random),
                pick(SURROUNDINGS, random).formatted(pick(READS, random)));
    }

    String guarded() {
        return start + " " + guard + " " + rest;
    }

    String unguarded() {
        return start + " " + rest;
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}

package dev.errata.internal.map.code;

import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.map.code.Body.Exit;
import dev.errata.internal.map.code.Site.Catch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;

/** Reads a method's instructions as a {@link Body}. */
final class BodyReader {
    /** The analyser keeps each variable at each instruction. The largest method that javac writes needs far fewer. */
    private static final long SLOT_LIMIT = 20_000_000;

    private static final Pattern STORES = Pattern.compile("add|put|set|push|offer|complete");

    private final MethodNode method;
    private final Body body = new Body(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());

    private BodyReader(MethodNode method) {
        this.method = method;
    }

    static Body read(String owner, MethodNode method) throws AnalyzerException {
        if ((long) method.instructions.size() * (method.maxLocals + method.maxStack) > SLOT_LIMIT) {
            throw new AnalyzerException(null, "its instructions times its variables are over 20 million");
        }
        return method.instructions.size() == 0 ? Body.EMPTY : new BodyReader(method).read(owner);
    }

    private Body read(String owner) throws AnalyzerException {
        Analyzer<Value> analyzer = new Analyzer<>(new OriginInterpreter(method.instructions));
        Frame<Value>[] frames = analyzer.analyze(owner, method);
        int line = 0;
        for (int position = 0; position < frames.length; position++) {
            AbstractInsnNode instruction = method.instructions.get(position);
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (frames[position] != null) {
                add(instruction, frames[position], new Site(line, catchesOf(analyzer.getHandlers(position))));
            }
        }
        return body;
    }

    private List<Catch> catchesOf(@Nullable List<TryCatchBlockNode> blocks) {
        return blocks == null
                ? List.of()
                : blocks.stream()
                        .map(block -> new Catch(
                                requireNonNullElse(block.type, Classes.THROWABLE),
                                method.instructions.indexOf(block.handler)))
                        .toList();
    }

    private void add(AbstractInsnNode instruction, Frame<Value> frame, Site site) {
        switch (instruction.getOpcode()) {
            case Opcodes.ATHROW ->
                body.thrown().add(new Exit(site, top(frame, 1).get(0)));
            case Opcodes.ARETURN, Opcodes.IRETURN ->
                body.returned().add(new Exit(site, top(frame, 1).get(0)));
            case Opcodes.AASTORE -> top(frame, 3).get(0).origins().forEach(array -> store(array, top(frame, 1)));
            case Opcodes.PUTFIELD, Opcodes.PUTSTATIC ->
                store(OriginInterpreter.valueOf((FieldInsnNode) instruction), top(frame, 1));
            default -> {
                if (instruction instanceof MethodInsnNode call) {
                    addCall(call, frame, site);
                }
            }
        }
    }

    private void addCall(MethodInsnNode call, Frame<Value> frame, Site site) {
        int parameters = Type.getArgumentCount(call.desc);
        boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
        List<Value> arguments = top(frame, parameters + (isStatic ? 0 : 1));
        List<String> types = new ArrayList<>(isStatic ? List.of() : List.of(call.owner));
        for (Type parameter : Type.getArgumentTypes(call.desc)) {
            types.add(parameter.getInternalName());
        }
        body.calls()
                .put(
                        method.instructions.indexOf(call),
                        new Call(site, call.getOpcode(), call.owner, call.name, call.desc, arguments, types));
        if (!isStatic
                && call.owner.startsWith("java/util/")
                && STORES.matcher(call.name).lookingAt()) {
            arguments.get(0).origins().forEach(holder -> store(holder, top(frame, parameters)));
        }
    }

    private void store(Origin holder, List<Value> values) {
        body.stored().computeIfAbsent(holder, key -> new ArrayList<>()).addAll(values);
    }

    private static List<Value> top(Frame<Value> frame, int count) {
        Value[] values = new Value[count];
        Arrays.setAll(values, i -> frame.getStack(frame.getStackSize() - count + i));
        return List.of(values);
    }
}

package dev.errata.internal.map.code;

import dev.errata.internal.map.code.Origin.CallResult;
import dev.errata.internal.map.code.Origin.Caught;
import dev.errata.internal.map.code.Origin.FieldValue;
import dev.errata.internal.map.code.Origin.Lambda;
import dev.errata.internal.map.code.Origin.Literal;
import dev.errata.internal.map.code.Origin.Made;
import dev.errata.internal.map.code.Origin.Parameter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** Tells ASM's analyser where the result of each instruction comes from. */
final class OriginInterpreter extends Interpreter<Value> {
    private static final Value NOTHING = new Value(1, Set.of());

    /** It knows how many slots each instruction's result takes, whatever its operands. */
    private final BasicInterpreter sizes = new BasicInterpreter();

    private final InsnList code;
    private int parameters;

    OriginInterpreter(InsnList code) {
        super(Opcodes.ASM9);
        this.code = code;
    }

    @Override
    public @Nullable Value newValue(@Nullable Type type) {
        if (type == null) {
            return NOTHING;
        }
        return type.getSort() == Type.VOID ? null : Value.of(type.getSize(), Origin.COMPUTED);
    }

    @Override
    public Value newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return Value.of(type.getSize(), new Parameter(parameters++, type.getInternalName()));
    }

    @Override
    public Value newExceptionValue(TryCatchBlockNode block, Frame<Value> frame, Type type) {
        return Value.of(1, new Caught(code.indexOf(block.handler)));
    }

    @Override
    public @Nullable Value newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        int opcode = instruction.getOpcode();
        Origin origin = Origin.COMPUTED;
        if (opcode == Opcodes.ACONST_NULL) {
            return NOTHING;
        } else if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
            origin = new Literal(opcode - Opcodes.ICONST_0);
        } else if (instruction instanceof IntInsnNode number) {
            origin = new Literal(number.operand);
        } else if (instruction instanceof LdcInsnNode constant) {
            origin = new Literal(constant.cst);
        } else if (instruction instanceof FieldInsnNode field) {
            origin = valueOf(field);
        } else if (instruction instanceof TypeInsnNode made) {
            origin = new Made(code.indexOf(made), made.desc);
        }
        return sized(sizes.newOperation(instruction), origin);
    }

    @Override
    public Value copyOperation(AbstractInsnNode instruction, Value value) {
        return value;
    }

    @Override
    public @Nullable Value unaryOperation(AbstractInsnNode instruction, Value value) throws AnalyzerException {
        return switch (instruction.getOpcode()) {
            case Opcodes.CHECKCAST -> value;
            case Opcodes.ANEWARRAY -> Value.of(1, new Made(code.indexOf(instruction), "["));
            case Opcodes.GETFIELD ->
                sized(sizes.unaryOperation(instruction, null), valueOf((FieldInsnNode) instruction));
            default -> sized(sizes.unaryOperation(instruction, null), Origin.COMPUTED);
        };
    }

    /** An array stands for its elements. */
    @Override
    public @Nullable Value binaryOperation(AbstractInsnNode instruction, Value first, Value second)
            throws AnalyzerException {
        return instruction.getOpcode() == Opcodes.AALOAD
                ? first
                : sized(sizes.binaryOperation(instruction, null, null), Origin.COMPUTED);
    }

    @Override
    public @Nullable Value ternaryOperation(AbstractInsnNode instruction, Value first, Value second, Value third) {
        return null;
    }

    @Override
    public @Nullable Value naryOperation(AbstractInsnNode instruction, List<? extends Value> values)
            throws AnalyzerException {
        Origin origin =
                instruction instanceof MethodInsnNode ? new CallResult(code.indexOf(instruction)) : Origin.COMPUTED;
        if (instruction instanceof InvokeDynamicInsnNode dynamic && isLambda(dynamic.bsm)) {
            String type = Type.getReturnType(dynamic.desc).getInternalName();
            origin = new Lambda(code.indexOf(instruction), type, dynamic.name, (Handle) dynamic.bsmArgs[1]);
        }
        return sized(sizes.naryOperation(instruction, List.of()), origin);
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, Value value, Value expected) {}

    @Override
    public Value merge(Value first, Value second) {
        return first.or(second);
    }

    static boolean isLambda(Handle bootstrap) {
        return bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory");
    }

    static FieldValue valueOf(FieldInsnNode field) {
        boolean isStatic = field.getOpcode() == Opcodes.GETSTATIC || field.getOpcode() == Opcodes.PUTSTATIC;
        return new FieldValue(field.owner, field.name, Type.getType(field.desc).getInternalName(), isStatic);
    }

    private static @Nullable Value sized(@Nullable BasicValue like, Origin origin) {
        return like == null ? null : Value.of(like.getSize(), origin);
    }
}

package dev.errata.internal.map.code;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A call in a method's body.
 *
 * @param arguments with the receiver first, unless it is static
 * @param types the declared type of each argument
 */
public record Call(
        Site site,
        int opcode,
        String owner,
        String name,
        String descriptor,
        List<Value> arguments,
        List<String> types) {
    public boolean isStatic() {
        return opcode == Opcodes.INVOKESTATIC;
    }

    public boolean isConstructor() {
        return name.equals("<init>");
    }

    /** Returns the position of the first argument that is not the receiver. */
    public int firstParameter() {
        return isStatic() ? 0 : 1;
    }

    /** Returns the declared type of an argument. */
    public String typeOf(int argument) {
        return types.get(argument);
    }

    public String returnType() {
        return Type.getReturnType(descriptor).getInternalName();
    }
}

package dev.redoubt.stabilization.internal.code;

import dev.redoubt.core.program.Term;
import dev.redoubt.stabilization.internal.code.StraightLineCode.Compute;
import dev.redoubt.stabilization.internal.code.StraightLineCode.Instruction;
import dev.redoubt.stabilization.internal.code.StraightLineCode.Load;
import dev.redoubt.stabilization.internal.code.StraightLineCode.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes one kernel for the listings that have the same instructions. */
final class Assembler {
    /** The JVM does not compile long methods, so a listing is cut into parts of this many instructions. */
    private static final int PART = 128;
    /** The same holds for the method that calls the parts, so a class has at most this many instructions. */
    private static final int CLASS = 1024 * PART;

    private static final String KERNEL = Type.getInternalName(Kernel.class);
    private static final String NAME = KERNEL + "Code";
    private static final String RUN = "([I[I[I)V";
    private static final int ARGUMENTS = 0;
    private static final int VALUES = 1;
    private static final int RESULTS = 2;
    private static final int FIRST_LOCAL = 3;

    private final List<Instruction> instructions;
    private final List<int[]> leaves;
    /** Where, after the results, a value waits for a later part. */
    private final Map<Integer, Integer> spills = new HashMap<>();

    private final int results;

    /** A leaf on which all the listings agree is written into the code; the others are arguments. */
    Assembler(List<Instruction> instructions, List<int[]> leaves) {
        this.instructions = instructions;
        this.leaves = leaves;
        results = (int) instructions.stream().filter(Store.class::isInstance).count();
        for (int place = 0; place < instructions.size(); place++) {
            for (int operand : operands(instructions.get(place))) {
                if (operand / PART != place / PART) {
                    spills.putIfAbsent(operand, results + spills.size());
                }
            }
        }
    }

    /** The length that the array of results must have. */
    int room() {
        return results + spills.size();
    }

    Kernel assemble() {
        if (instructions.size() <= CLASS) {
            return assemble(0, instructions.size());
        }
        List<Kernel> stages = new ArrayList<>();
        for (int from = 0; from < instructions.size(); from += CLASS) {
            stages.add(assemble(from, Math.min(from + CLASS, instructions.size())));
        }
        return new Kernel() {
            @Override
            void run(int[] arguments, int[] values, int[] into) {
                stages.forEach(stage -> stage.run(arguments, values, into));
            }
        };
    }

    private Kernel assemble(int from, int to) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, KERNEL, null);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, KERNEL, "<init>", "()V", false);
        end(constructor);
        MethodVisitor run = writer.visitMethod(0, "run", RUN, null, null);
        for (int first = from; first < to; first += PART) {
            for (int parameter = 1; parameter <= FIRST_LOCAL; parameter++) {
                run.visitVarInsn(Opcodes.ALOAD, parameter);
            }
            run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "from" + first, RUN, false);
            MethodVisitor part = writer.visitMethod(Opcodes.ACC_STATIC, "from" + first, RUN, null, null);
            for (int place = first; place < Math.min(first + PART, to); place++) {
                write(part, place);
            }
            end(part);
        }
        end(run);
        return Kernels.of(writer.toByteArray());
    }

    private static List<Integer> operands(Instruction instruction) {
        if (instruction instanceof Compute compute) {
            return compute.operands();
        }
        return instruction instanceof Store store ? List.of(store.operand()) : List.of();
    }

    private void write(MethodVisitor code, int place) {
        Instruction instruction = instructions.get(place);
        if (instruction instanceof Store store) {
            store(code, store.result(), store.operand(), place);
            return;
        }
        if (instruction instanceof Compute compute) {
            compute.operands().forEach(operand -> push(code, operand, place));
            apply(code, compute.operator());
        } else {
            load(code, (Load) instruction);
        }
        code.visitVarInsn(Opcodes.ISTORE, FIRST_LOCAL + place % PART);
        Integer spill = spills.get(place);
        if (spill != null) {
            store(code, spill, place, place);
        }
    }

    private void load(MethodVisitor code, Load load) {
        if (load.variable()) {
            code.visitVarInsn(Opcodes.ALOAD, VALUES);
        }
        int first = leaves.get(0)[load.leaf()];
        if (leaves.stream().allMatch(each -> each[load.leaf()] == first)) {
            number(code, first);
        } else {
            element(code, ARGUMENTS, load.leaf());
        }
        if (load.variable()) {
            code.visitInsn(Opcodes.IALOAD);
        }
    }

    private void store(MethodVisitor code, int result, int operand, int place) {
        code.visitVarInsn(Opcodes.ALOAD, RESULTS);
        number(code, result);
        push(code, operand, place);
        code.visitInsn(Opcodes.IASTORE);
    }

    private void push(MethodVisitor code, int operand, int place) {
        if (operand / PART == place / PART) {
            code.visitVarInsn(Opcodes.ILOAD, FIRST_LOCAL + operand % PART);
        } else {
            element(code, RESULTS, Objects.requireNonNull(spills.get(operand)));
        }
    }

    private static void apply(MethodVisitor code, Term.Operator operator) {
        switch (operator) {
            case ADD -> code.visitInsn(Opcodes.IADD);
            case SUBTRACT -> code.visitInsn(Opcodes.ISUB);
            case MULTIPLY -> code.visitInsn(Opcodes.IMUL);
            case AND -> code.visitInsn(Opcodes.IAND);
            case OR -> code.visitInsn(Opcodes.IOR);
            case NOT -> {
                code.visitInsn(Opcodes.ICONST_1);
                code.visitInsn(Opcodes.IXOR);
            }
            case DIVIDE -> call(code, "java/lang/Math", "floorDiv");
            case MODULO -> call(code, "java/lang/Math", "floorMod");
            case MIN -> call(code, "java/lang/Math", "min");
            case MAX -> call(code, "java/lang/Math", "max");
            case LESS -> call(code, KERNEL, "less");
            case AT_MOST -> call(code, KERNEL, "atMost");
            case EQUAL -> call(code, KERNEL, "equal");
            case UNEQUAL -> call(code, KERNEL, "unequal");
            case IF -> code.visitMethodInsn(Opcodes.INVOKESTATIC, KERNEL, "choose", "(III)I", false);
        }
    }

    private static void call(MethodVisitor code, String owner, String method) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, method, "(II)I", false);
    }

    private static void element(MethodVisitor code, int array, int index) {
        code.visitVarInsn(Opcodes.ALOAD, array);
        number(code, index);
        code.visitInsn(Opcodes.IALOAD);
    }

    /** Built from halves, so that no listing can fill the class's pool of constants. */
    private static void number(MethodVisitor code, int value) {
        code.visitIntInsn(Opcodes.SIPUSH, (short) value);
        if (value != (short) value) {
            code.visitIntInsn(Opcodes.SIPUSH, (value - (short) value) >> Short.SIZE);
            code.visitIntInsn(Opcodes.BIPUSH, Short.SIZE);
            code.visitInsn(Opcodes.ISHL);
            code.visitInsn(Opcodes.IADD);
        }
    }

    private static void end(MethodVisitor code) {
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}

package jp.genba.android.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.android.pattern.AsciiClasses;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A step of the build, and no part of the APK: puts {@link AsciiClasses} before each pattern. */
public final class PatternPatch extends ClassVisitor {
  /** Each of these takes the pattern first, and one more argument at most. */
  private static final Set<String> TAKERS =
      Set.of(
          "java/util/regex/Pattern.compile",
          "java/util/regex/Pattern.matches",
          "java/lang/String.matches",
          "java/lang/String.split",
          "java/lang/String.replaceAll",
          "java/lang/String.replaceFirst");

  private PatternPatch(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  public static boolean takesPattern(String owner, String method) {
    return TAKERS.contains(owner + "." + method);
  }

  /** Rewrites the classes under a folder in place. */
  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        ClassWriter patched = new ClassWriter(0);
        new ClassReader(Files.readAllBytes(file)).accept(new PatternPatch(patched), 0);
        Files.write(file, patched.toByteArray());
      }
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String method, String type, boolean onInterface) {
        if (takesPattern(owner, method)) {
          int toTop = Type.getArgumentCount(type) == 2 ? Opcodes.SWAP : Opcodes.NOP;
          super.visitInsn(toTop);
          super.visitMethodInsn(
              Opcodes.INVOKESTATIC,
              Type.getInternalName(AsciiClasses.class),
              "spelledOut",
              "(Ljava/lang/String;)Ljava/lang/String;",
              false);
          super.visitInsn(toTop);
        }
        super.visitMethodInsn(opcode, owner, method, type, onInterface);
      }
    };
  }
}

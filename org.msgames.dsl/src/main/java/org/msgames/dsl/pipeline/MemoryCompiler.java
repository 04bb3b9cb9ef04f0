package org.msgames.dsl.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.ICompilerRequestor;
import org.eclipse.jdt.internal.compiler.batch.CompilationUnit;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import org.jspecify.annotations.Nullable;

/** ECJ with no files: types come from our own class loader, and classes go to a map. */
final class MemoryCompiler implements INameEnvironment, ICompilerRequestor {
    private static final String RELEASE = "17";

    private final Map<String, byte[]> classes = new HashMap<>();

    private MemoryCompiler() {}

    /** Compiles a class in no package. An error in it is a fault of the generator's. */
    static Bytecode compile(String className, String source) {
        CompilerOptions options = new CompilerOptions(Map.of(
                CompilerOptions.OPTION_Source, RELEASE,
                CompilerOptions.OPTION_Compliance, RELEASE,
                CompilerOptions.OPTION_TargetPlatform, RELEASE));
        MemoryCompiler files = new MemoryCompiler();
        new Compiler(
                        files,
                        DefaultErrorHandlingPolicies.proceedWithAllProblems(),
                        options,
                        files,
                        new DefaultProblemFactory())
                .compile(new ICompilationUnit[] {new CompilationUnit(source.toCharArray(), className + ".java", "UTF-8")
                });
        return new Bytecode(className, files.classes);
    }

    @Override
    public void acceptResult(CompilationResult result) {
        if (result.hasErrors()) {
            throw new IllegalStateException("the generated Java does not compile: "
                    + Arrays.stream(result.getErrors())
                            .limit(3)
                            .map(error -> "line " + error.getSourceLineNumber() + ": " + error.getMessage())
                            .toList());
        }
        for (ClassFile file : result.getClassFiles()) {
            classes.put(CharOperation.toString(file.getCompoundName()), file.getBytes());
        }
    }

    @Override
    public @Nullable NameEnvironmentAnswer findType(char[][] name) {
        // Our types and the JDK's are in packages and begin with a capital, and a search in vain is slow.
        if (name.length < 2 || !Character.isUpperCase(name[name.length - 1][0])) {
            return null;
        }
        String path = new String(CharOperation.concatWith(name, '/')) + ".class";
        try (InputStream in = open(path)) {
            return in == null
                    ? null
                    : new NameEnvironmentAnswer(new ClassFileReader(in.readAllBytes(), path.toCharArray()), null);
        } catch (IOException | ClassFormatException e) {
            throw new IllegalStateException("cannot read " + path, e);
        }
    }

    private static @Nullable InputStream open(String path) throws IOException {
        return path.startsWith("java/")
                ? Object.class.getModule().getResourceAsStream(path)
                : MemoryCompiler.class.getModule().getResourceAsStream(path);
    }

    @Override
    public @Nullable NameEnvironmentAnswer findType(char[] type, char[][] inPackage) {
        return findType(CharOperation.arrayConcat(inPackage, type));
    }

    @Override
    public boolean isPackage(char @Nullable [][] parent, char[] name) {
        String text = new String(name);
        return (parent == null || parent.length == 0)
                ? text.equals("java") || text.equals("org")
                : Character.isLowerCase(name[0]);
    }

    @Override
    public void cleanup() {}
}

package org.eigenloom.compatibility;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what other code can use of a package, as lines of the form "type: fact". An inherited
 * member is listed under each type that has it, so it may move to a supertype. Members that come
 * from the JDK vary with its version, and the line of their supertype stands for them.
 */
final class ApiSignatures {
  /** The modifiers that bind a caller or a subclass. */
  private static final int BINDING =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private ApiSignatures() {}

  /** Prints the list of a new release, given its folder of classes, which is on the class path. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    of(Path.of(args[0]), "org.eigenloom", ApiSignatures.class.getClassLoader())
        .forEach(System.out::println);
  }

  /** Returns the lines of a package whose classes lie under a folder. */
  static SortedSet<String> of(Path classes, String packageName, ClassLoader loader)
      throws IOException, ReflectiveOperationException {
    SortedSet<String> lines = new TreeSet<>();
    try (Stream<Path> files = Files.list(classes.resolve(packageName.replace('.', '/')))) {
      for (String file : files.map(path -> path.getFileName().toString()).toList()) {
        if (file.endsWith(".class")) {
          String name = file.substring(0, file.lastIndexOf('.'));
          Class<?> type = Class.forName(packageName + "." + name, false, loader);
          if (isVisible(type)) {
            facts(type).forEach(fact -> lines.add(name + ": " + fact));
          }
        }
      }
    }
    return lines;
  }

  /** Returns the released lines that are gone, and the new ones that an implementer must follow. */
  static List<String> breaks(Collection<String> released, Collection<String> current) {
    Set<String> types = released.stream().map(ApiSignatures::owner).collect(Collectors.toSet());
    return Stream.concat(
            released.stream().filter(line -> !current.contains(line)).map("gone: "::concat),
            current.stream()
                .filter(line -> line.contains(": requires ") && types.contains(owner(line)))
                .filter(line -> !released.contains(line))
                .map("new: "::concat))
        .toList();
  }

  private static String owner(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  private static List<String> facts(Class<?> type) throws ReflectiveOperationException {
    List<String> facts = new ArrayList<>();
    facts.add(
        modifiers(type.getModifiers())
            + (type.isSealed() ? "sealed " : "")
            + (type.isInterface() ? "interface" : "class")
            + variables(type.getTypeParameters()));
    boolean extendable = type.isInterface() && !type.isSealed();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        facts.add(signature(constructor, "new"));
        extendable = !type.isSealed();
      }
    }
    addMembers(type, type, facts);
    if (extendable) {
      abstractMethods(type)
          .forEach(
              method ->
                  facts.add(
                      "requires "
                          + method.getName()
                          + "("
                          + names(method.getParameterTypes(), ", ")
                          + ")"));
    }
    return facts;
  }

  /** Adds the members and supertypes that a type has from itself or from one of its supertypes. */
  private static void addMembers(Class<?> type, Class<?> source, List<String> facts)
      throws IllegalAccessException {
    if (source == null || source.getName().startsWith("java.")) {
      return;
    }
    for (Field field : source.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        facts.add(signature(field));
      }
    }
    for (Method method : source.getDeclaredMethods()) {
      boolean passedOn =
          source == type || !source.isInterface() || !Modifier.isStatic(method.getModifiers());
      if (passedOn && isVisible(method.getModifiers()) && !method.isSynthetic()) {
        facts.add(
            signature(
                method, method.getGenericReturnType().getTypeName() + " " + method.getName()));
      }
    }
    Class<?> parent = source.getSuperclass();
    if (parent != null && parent != Object.class && isVisible(parent)) {
      facts.add("extends " + source.getGenericSuperclass().getTypeName());
    }
    addMembers(type, parent, facts);
    Class<?>[] interfaces = source.getInterfaces();
    for (int i = 0; i < interfaces.length; i++) {
      if (isVisible(interfaces[i])) {
        facts.add("implements " + source.getGenericInterfaces()[i].getTypeName());
      }
      addMembers(type, interfaces[i], facts);
    }
  }

  /** Those from the JDK count here, and so do those that no other package could implement. */
  private static Stream<Method> abstractMethods(Class<?> type) {
    return Stream.concat(
            Arrays.stream(type.getMethods()),
            Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass)
                .flatMap(each -> Arrays.stream(each.getDeclaredMethods()))
                .filter(method -> !Modifier.isPublic(method.getModifiers())))
        .filter(method -> Modifier.isAbstract(method.getModifiers()));
  }

  /** The compiler copies a constant into its callers, so its value is part of the signature. */
  private static String signature(Field field) throws IllegalAccessException {
    int flags = field.getModifiers();
    boolean constant =
        Modifier.isStatic(flags)
            && Modifier.isFinal(flags)
            && (field.getType().isPrimitive() || field.getType() == String.class)
            && field.trySetAccessible();
    return modifiers(flags)
        + field.getGenericType().getTypeName()
        + " "
        + field.getName()
        + (constant ? " = " + field.get(null) : "");
  }

  private static String signature(Executable member, String head) {
    String parameters = names(member.getGenericParameterTypes(), ", ");
    String variables = variables(member.getTypeParameters());
    String thrown = names(member.getGenericExceptionTypes(), ", ");
    return modifiers(member.getModifiers())
        + (variables.isEmpty() ? "" : variables + " ")
        + head
        + "("
        + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(separator));
  }

  private static String modifiers(int flags) {
    return Modifier.toString(flags & BINDING) + " ";
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int flags) {
    return Modifier.isPublic(flags) || Modifier.isProtected(flags);
  }
}

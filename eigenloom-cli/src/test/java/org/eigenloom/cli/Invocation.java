package org.eigenloom.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of the command line within the test's process. */
record Invocation(int status, String out, String err) {

  static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Returns a list of numbers from the JSON result. */
  double[] numbers(String member) {
    Matcher list = Pattern.compile("\"" + member + "\": \\[(.*?)]").matcher(out);
    if (!list.find()) {
      throw new AssertionError("No " + member + " in " + this);
    }
    return Arrays.stream(list.group(1).split(",")).mapToDouble(Double::parseDouble).toArray();
  }
}

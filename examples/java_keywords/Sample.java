package sample;

import java.util.ArrayDeque;

/** Checks brackets. In a comment, class and while are only words. */
public final class Sample {
    private static final String HELP = """
        Prints "true" for each argument if its brackets match, else "false".
        """;

    static boolean balanced(String text) {
        var open = new ArrayDeque<Character>();
        for (char letter : text.toCharArray()) {
            switch (letter) {
                case '(' -> open.push(')');
                case '[' -> open.push(']');
                case ')', ']' -> {
                    if (open.isEmpty() || open.pop() != letter) return false; // no break
                }
                default -> {}
            }
        }
        return open.isEmpty();
    }

    public static void main(String[] arguments) {
        if (arguments.length == 0) System.out.print(HELP);
        for (String text : arguments) System.out.println("try \"" + text + "\": " + balanced(text));
    }
}

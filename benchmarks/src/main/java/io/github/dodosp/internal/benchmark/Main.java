package io.github.dodosp.internal.benchmark;

/** Runs the benchmark that the first argument names. */
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        Quality.run(args.length > 1 ? Integer.parseInt(args[1]) : 100, System.out);
    }
}

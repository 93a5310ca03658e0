package io.github.dodosp.internal.benchmark.support;

import java.nio.file.Path;

/** The working tree that is measured. {@code run.sh} names it in a system property. */
public final class Checkout {

    public static final String PROPERTY = "dodosp.checkout";
    public static final Path ROOT = Path.of(System.getProperty(PROPERTY, ""));
    public static final Path JAR = ROOT.resolve("dodosp-cli/target/dodosp.jar");

    private Checkout() {}
}

package org.jobshop.system;

/** A test that takes minutes at its full size has a short form, which runs unless {@code -Dlong} is given. */
public final class Form {
    private Form() {}

    public static <T> T shortOrLong(T inTheShortForm, T inTheLongForm) {
        return System.getProperty("long") == null ? inTheShortForm : inTheLongForm;
    }
}

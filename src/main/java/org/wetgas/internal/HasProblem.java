package org.wetgas.internal;

/** Lets a warning hold its {@link Problem} for this project's other packages, with no public member to promise. */
public abstract class HasProblem {
    /** Set once, by {@link Problem#into}, before its holder is shared. */
    Problem problem = Problem.NONE;

    protected HasProblem() {}
}

package org.wetgas.fluid;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Newton's step downhill. Where the Hessian is not positive, its diagonal is raised until it is. Not thread-safe. */
final class Descent {
    /** To be filled before each step, scaled to a diagonal near 1. */
    final DMatrixRMaj hessian;

    final DMatrixRMaj gradient;

    private final DMatrixRMaj raised;
    private final DMatrixRMaj step;
    private final LinearSolverDense<DMatrixRMaj> solver;

    Descent(int size) {
        hessian = new DMatrixRMaj(size, size);
        raised = new DMatrixRMaj(size, size);
        gradient = new DMatrixRMaj(size, 1);
        step = new DMatrixRMaj(size, 1);
        solver = LinearSolverFactory_DDRM.chol(size);
    }

    /** What is to be taken off the unknowns. */
    double[] step() {
        for (double raise = 0; raise < 1e12; raise = Math.max(1e-6, 4 * raise)) {
            raised.setTo(hessian);
            for (int i = 0; i < raised.numRows; i++) {
                raised.add(i, i, raise);
            }
            if (solver.setA(raised)) {
                solver.solve(gradient, step);
                return step.data;
            }
        }
        return gradient.data;
    }
}

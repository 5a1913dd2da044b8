"""Usage: highs.py MODEL SECONDS. Prints the time and optimum of the faster of HiGHS's two methods, as in SciPy."""

import sys
import time

from scipy.optimize._highspy import _core as highs  # type: ignore


def main(model: str, cap: float) -> None:
    objective = None
    for method in ("simplex", "ipm"):
        solver = highs._Highs()
        solver.setOptionValue("output_flag", False)
        solver.setOptionValue("solver", method)
        solver.setOptionValue("time_limit", cap)
        solver.readModel(model)
        start = time.perf_counter()
        solver.run()
        seconds = time.perf_counter() - start
        if solver.getModelStatus() == highs.HighsModelStatus.kOptimal and seconds < cap:
            cap, objective = seconds, solver.getInfo().objective_function_value
    if objective is not None:
        print(f"seconds {cap} objective {objective}")


if __name__ == "__main__":
    main(sys.argv[1], float(sys.argv[2]))

"""The numpy evaluator. It carries an error bound, and leaves close calls to the exact one."""

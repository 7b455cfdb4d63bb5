"""What is true under any code: geometry, statics, strain compatibility and deflection."""

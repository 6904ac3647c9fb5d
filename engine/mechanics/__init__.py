"""Positions and forces.

Takes a `Design`. Each stage makes a new object from those before it: `Kinematics`, `AppliedLoads`,
`Equations`, `Statics`, and last the `SolvedMachine`, which gives every result that a formula can ask for.
"""

"""Rules and the verdict.

Takes a `Model`. An `Evaluation` applies the rules to one solved load case, `verdict` judges one design or
many variants alike, and `check` gives the `Result` that every view shows.
"""

"""What-if questions.

Takes a `Model` and what to vary. Gives sizes, advice, comparisons, sweeps, optima and tolerances, by
checking batches of variants.
"""

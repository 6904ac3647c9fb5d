"""Where the parts are and how they move.

Takes a `Design`. Gives `Kinematics`: the place of every point in every position, and speeds.
"""

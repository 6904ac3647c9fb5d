"""The live workbench.

Takes a model's text and the edits of a browser on this computer. Gives the checked text and its views.
"""

"""Views of a result or a study.

Takes a `Result` or a study. Gives HTML, PDF, JUnit, Markdown, xlsx and plain text. It solves nothing.
"""

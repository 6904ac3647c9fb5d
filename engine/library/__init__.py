"""Engineering knowledge as data: types, sections, rules, materials, threads, series and fits.

Takes the YAML that ships and a user's own. Gives a `Library`, and from it the `Family` of like components.
`contracts` says what each behaviour of a type reads and answers.
"""

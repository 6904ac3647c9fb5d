"""Certificates: issued with all that they rest on, signed, and verified from the file alone.

`issuing` takes a result and gives a PDF. `verifying` takes a PDF and answers three questions apart:
is it intact (`integrity`), can it be reproduced, and does it pass today (`recalculation`)?
"""

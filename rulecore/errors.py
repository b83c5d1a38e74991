"""Why a rule gives no answer. Each message is a sentence for the surveyor."""


class NotAssessable(ValueError):
    """The rule cannot be applied, so the member is not assessed by it."""


class OutOfScope(NotAssessable):
    """The rule does not cover this member or ship, whatever else is entered."""


class NeedsInput(NotAssessable):
    """The rule applies, and something that it needs has not been entered."""

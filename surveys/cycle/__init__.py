"""The survey calendar, and each survey from its programme to its crediting."""

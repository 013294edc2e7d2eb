"""Studies of how a position's result changes with its inputs, its design code or its reinforcement."""

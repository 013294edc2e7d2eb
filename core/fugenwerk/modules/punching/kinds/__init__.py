"""The kinds of punching reinforcement: how much each row needs."""

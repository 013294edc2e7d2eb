"""Where the reinforcement stands, and its lists."""

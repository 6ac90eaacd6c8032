"""What bench/race measures, and how it reports it."""

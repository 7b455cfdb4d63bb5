"""Settings, addresses, processes and the `strandline` command."""

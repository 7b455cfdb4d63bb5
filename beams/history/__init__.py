"""A beam's revisions: the list, a comparison of two, and restoring one."""
